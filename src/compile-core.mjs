// Compiles the search's core, src/search/core, to WebAssembly, and writes it as src/search/kernel/compiled.js.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CommonFlags, ElementKind } from "assemblyscript";
import asc from "assemblyscript/asc";
import binaryen from "binaryen";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Browsers inline little WebAssembly themselves, and the core is written as many small functions. */
const LARGEST_INLINED = 1400;

/** AssemblyScript takes a declared array to be missing its value, though it is imported. */
const trustImports = {
  afterInitialize(program) {
    for (const element of program.elementsByName.values()) {
      if (element.kind === ElementKind.Global && element.is(CommonFlags.Ambient))
        element.set(CommonFlags.DefinitelyAssigned);
    }
  },
};

async function compile() {
  let binary;
  const flags = ["--outFile", "core.wasm", "--runtime", "stub", "--importMemory", "--noAssert", "--use", "abort="];
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", beside("search/core"), "--debug", ...flags], {
    transforms: [trustImports],
    writeFile: (_, contents) => (binary = contents),
  });
  if (error) throw new Error(stderr.toString());
  const { MutableGlobals, NontrappingFPToInt, SignExt, BulkMemory, BulkMemoryOpt } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(MutableGlobals | NontrappingFPToInt | SignExt | BulkMemory | BulkMemoryOpt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // Names are kept, for profiles and stack traces.
  binaryen.setDebugInfo(true);
  module.optimize();
  binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.runPasses(["inlining-optimizing"]);
  return module;
}

/** The globals that nothing sets after start-up: the problem's figures, the parameters and the arrays' addresses. */
function constantsOf(module) {
  const info = (count, at, describe) => Array.from({ length: count }, (_, index) => describe(at.call(module, index)));
  const start = binaryen.getFunctionInfo(module.getStart()).name;
  const code = info(module.getNumFunctions(), module.getFunctionByIndex, binaryen.getFunctionInfo)
    .filter(({ name, body }) => body && name !== start)
    .map(({ body }) => binaryen.emitText(body))
    .join("");
  return info(module.getNumGlobals(), module.getGlobalByIndex, binaryen.getGlobalInfo)
    .map(({ name, type }, index) => ({ name, index, float: type === binaryen.f64 }))
    .filter(({ name }) => !new RegExp(`global\\.set \\$${name.replace(/\W/g, "\\$&")}\\s`).test(code));
}

/** A number in five bytes, however small it is. */
const padded = (value) => [0, 7, 14, 21, 28].map((shift) => ((value >> shift) & 127) | (shift < 28 ? 128 : 0));

/**
 * Pads each reading of a constant to the size of a literal, and lists where it stands, for `kernel/instantiate.ts` to
 * write the value there. To be found in the binary, each is first replaced by a literal that occurs nowhere else.
 */
function withRoomForConstants(module) {
  const [I32_CONST, F64_CONST, GLOBAL_GET, NOP] = [0x41, 0x44, 0x23, 0x01];
  const constants = constantsOf(module).map((constant) => ({ ...constant, mark: 0x7a5b0000 + constant.index }));
  for (const { name, index } of constants) module.addGlobalExport(name, `constant${index}`);
  let text = module.emitText();
  for (const { name, float, mark } of constants) {
    text = text.replaceAll(`(global.get $${name})`, `(${float ? "f64" : "i32"}.const ${mark})`);
  }
  const binary = Buffer.from(binaryen.parseText(text).emitBinary());
  const readings = constants.map(({ index, float, mark }) => {
    const literal = Buffer.from(
      float ? [F64_CONST, ...new Uint8Array(Float64Array.of(mark).buffer)] : [I32_CONST, ...padded(mark)],
    );
    const offsets = [];
    for (let at = binary.indexOf(literal); at >= 0; at = binary.indexOf(literal, at)) {
      binary.fill(NOP, at, at + literal.length).set([GLOBAL_GET, ...padded(index)], at);
      offsets.push(at);
    }
    return { name: `constant${index}`, float, offsets };
  });
  return { base64: binary.toString("base64"), readings };
}

writeFileSync(
  beside("search/kernel/compiled.js"),
  `module.exports = ${JSON.stringify(withRoomForConstants(await compile()))};\n`,
);
