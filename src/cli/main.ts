import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json";
import { InputError } from "../input/errors";
import { EFFORTS } from "../solve/outcome";
import { addInputOptions, collect } from "./input-options";
import type { InspectFlags } from "./inspect-command";
import type { SolveFlags } from "./options";
import { refusalLines } from "./print/diagnostics";
import type { DistancesFlags } from "./roads/distances-command";
import { addRoadOptions } from "./roads/flags";
import { STATUS } from "./status";
import { threadPool } from "./threads";

// Each command is loaded when it is run: a limit in seconds counts the loading, and threads can start meanwhile.

const program = new Command("tyagi")
  .description("Plans truck routes from a table of distances and demands.")
  .version(manifest.version)
  .exitOverride()
  .showHelpAfterError("Add --help to see the options.");

addRoadOptions(addInputOptions(program.command("solve").description("plan routes for a file")))
  .optionsGroup("Solving:")
  .option("--method <names>", "any of tyagi,savings,search (default: all)")
  .addOption(
    new Option("--effort <level>", "how long to search (default: normal)")
      .choices(EFFORTS)
      .conflicts(["iterations", "seconds"]),
  )
  .addOption(new Option("--iterations <count>", "search this much on each worker").conflicts("seconds"))
  .option("--seconds <limit>", "finish within this time, set-up included")
  .option("--seed <number>", "another seed gives another search (default: 1)")
  .option("--workers <count>", "threads that search (default: 2)")
  .option("--reading <number>", "pin one reading of Tyagi's method, from the Grouping sheet")
  .option("--plan <file>", 'your own routes, to be checked and compared as "yours"')
  .addOption(new Option("--tune <name=value>", "override a parameter of the search").argParser(collect).hideHelp())
  .optionsGroup("Output, a readable summary by default:")
  .option("--out <report.xlsx>", "write the report's sheets")
  .option("--drivers", "add a page for each driver, and the plan in the order of your rows")
  .option("--date <yyyy-mm-dd>", "the date on the drivers' pages (default: today)")
  .option("--tables <routes>", "also write these routes as circled tables, such as search:2,tyagi:17")
  .option("--json", "print the plans as JSON")
  .action(async (file: string, flags: SolveFlags) => {
    const pool = threadPool(flags.workers === "1" ? 1 : 2);
    try {
      const { solveCommand } = await import("./solve-command");
      process.exitCode = await solveCommand(file, flags, pool.startWorker);
    } finally {
      pool.terminateIdle();
    }
  });

addInputOptions(program.command("inspect").description("show how a file is read, and solve nothing"))
  .optionsGroup("Output:")
  .option("--json", "print it as JSON")
  .action(async (file: string, flags: InspectFlags) => {
    const { inspectCommand } = await import("./inspect-command");
    process.exitCode = await inspectCommand(file, flags);
  });

addRoadOptions(addInputOptions(program.command("distances").description("fetch road distances and save them")))
  .optionsGroup("Output:")
  .requiredOption("--out <roads.xlsx>", "where to save them; only what it lacks is fetched")
  .action(async (file: string, flags: DistancesFlags) => {
    const { distancesCommand } = await import("./roads/distances-command");
    process.exitCode = await distancesCommand(file, flags);
  });

program
  .command("host")
  .description("make a folder of the Excel add-in, for any static HTTPS host")
  .argument("<url>", "where the folder will be served, such as https://example.com/tyagi/")
  .option("--out <folder>", "the folder to write", "site")
  .option(
    "--allow <url>",
    "let the pane reach this road or address service; may be repeated",
    (url, earlier: string[] = []) => [...earlier, url],
  )
  .action(async (url: string, { out, allow }: { out: string; allow?: string[] }) => {
    const { hostCommand } = await import("./host-command");
    hostCommand(url, out, allow);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : STATUS.refused;
  } else if (error instanceof InputError) {
    console.error(refusalLines(error).join("\n"));
    process.exitCode = STATUS.refused;
  } else {
    console.error("Tyagi has hit a fault of its own. Please report it with this text:\n", error);
    process.exitCode = STATUS.fault;
  }
});
