// The container that JupyterLite loads, as in Bezout's extension for JupyterLab. The plugin is in kernel.js.
(() => {
  const address = new URL("kernel.js", document.currentScript.src);
  let sharedModules;

  async function shared(name) {
    const [version] = Object.values(sharedModules[name]);
    return (await version.get())();
  }

  (window._JUPYTERLAB ??= {})["bezout-kernels"] = {
    init: (modules) => void (sharedModules = modules),
    async get() {
      const plugin = await (await import(address)).plugin(shared);
      return () => ({ __esModule: true, default: plugin });
    },
  };
})();
