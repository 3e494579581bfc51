const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const FunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const webpack = require("webpack");
const { version, config } = require("./package.json");
const { allowing } = require("./src/policy.cjs");

/** Fields are assigned, not defined, so that those which hold numbers are never boxed. */
const typescript = {
  test: /\.tsx?$/,
  exclude: /node_modules/,
  loader: "swc-loader",
  options: {
    jsc: { target: "es2022", transform: { react: { runtime: "automatic" }, useDefineForClassFields: false } },
  },
};

const common = (name) => ({
  name,
  context: __dirname,
  module: { rules: [typescript] },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  performance: false,
  stats: "errors-warnings",
});

const command = {
  ...common("command"),
  target: "node20",
  entry: { tyagi: "./src/cli/main.ts", thread: "./src/cli/thread.ts" },
  output: { path: path.join(__dirname, "dist/cli"), clean: true },
  // Readable, so that a stack trace in a bug report means something.
  optimization: { minimize: false },
  devtool: false,
  plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "tyagi" })],
};

/** Opens the dev server's page to the origins that `npm start` was given. A build is never opened. */
const allow = (origins) => (compiler) =>
  compiler.hooks.compilation.tap("allow", (compilation) =>
    HtmlPlugin.getCompilationHooks(compilation).beforeEmit.tap("allow", (page) => ({
      ...page,
      html: allowing(page.html, origins),
    })),
  );

const addin = (mode, plugins = []) => ({
  ...common("addin"),
  target: ["web", "es2022"],
  entry: { functions: "./src/functions/functions.ts", taskpane: "./src/taskpane/taskpane.ts" },
  output: { path: path.join(__dirname, "dist/addin"), chunkFilename: "[name].[contenthash:8].js", clean: true },
  // Terser by name, as webpack's own minimizer leaves React rendering nothing. Inlining stays off,
  // since it would move the tour search's functions into its loops, where they would be made anew each time.
  optimization: {
    minimizer: [new TerserPlugin({ terserOptions: { compress: { inline: false, reduce_funcs: false } } })],
  },
  // The default for development uses eval, which the pane's content security policy forbids.
  devtool: mode === "development" && "source-map",
  plugins: [
    new webpack.DefinePlugin({ TYAGI_VERSION: JSON.stringify(version) }),
    new FunctionsMetadataPlugin({
      input: path.join(__dirname, "src/functions/functions.ts"),
      output: "functions.json",
    }),
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", hash: true }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.{png,html}"] }),
    ...plugins,
  ],
});

/** Where the certificate cannot be put in the system's store, the dev server makes its own, for the browser to accept. */
async function devServer() {
  const options = await require("office-addin-dev-certs")
    .getHttpsServerOptions()
    .catch(() =>
      console.warn("No trusted certificate could be installed. Open the pane's address once and accept the warning."),
    );
  return {
    host: "localhost",
    port: config.dev_server_port,
    server: { type: "https", options },
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    hot: false,
  };
}

module.exports = async (env, { mode }) =>
  env.WEBPACK_SERVE
    ? { ...addin(mode, [allow(process.env.TYAGI_ALLOW?.match(/\S+/g) ?? [])]), devServer: await devServer() }
    : [command, addin(mode)];
