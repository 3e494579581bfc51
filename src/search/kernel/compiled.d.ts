// `npm run build` writes compiled.js: see src/compile-core.mjs.

/** The core, as WebAssembly. */
export const base64: string;

/** For each constant: the name of its export, whether it is an f64 and not an i32, and where the code reads it. */
export const readings: readonly { name: string; float: boolean; offsets: readonly number[] }[];
