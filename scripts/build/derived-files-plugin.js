const tsx = require("tsx/cjs/api");

/** Adds functions.json and the help pages to a webpack build. */
module.exports = function derivedFilesPlugin(compiler) {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap("derived-files", (compilation) => {
    compilation.hooks.processAssets.tap(
      { name: "derived-files", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
      () => {
        const { derivedFiles } = tsx.require("./derived-files", __filename);
        for (const [name, text] of Object.entries(derivedFiles()))
          compilation.emitAsset(name, new sources.RawSource(text));
      },
    );
  });
};
