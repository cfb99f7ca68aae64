// Highlighting for JupyterLab 4 and Notebook 7, from the rules in syntax.json, which the Pygments lexers read too.
// The copying of results is in copying.js.
//
// JupyterLab loads an extension as a container of webpack's module federation: `init` is handed the application's own
// modules, and `get` returns the plugins. That is little enough to write by hand, so nothing here needs building.
(() => {
  const rulesAddress = new URL("syntax.json", document.currentScript.src);
  const copyingAddress = new URL("copying.js", document.currentScript.src);
  const styles = { comment: "comment", string: "string", keyword: "keyword", type: "builtin", command: "meta",
    number: "number", function: "def", operator: "operator", name: null };
  let sharedModules;

  async function shared(name) {
    const [version] = Object.values(sharedModules[name]);
    return (await version.get())();
  }

  function tokenizer(name, { rules, comment }) {
    const sticky = (pattern) => pattern && new RegExp(pattern, "y");
    const compiled = rules.map(([kind, start, end]) => ({ style: styles[kind], start: sticky(start), end: sticky(end) }));

    function advance(stream, pattern) {
      pattern.lastIndex = stream.pos;
      const found = pattern.test(stream.string);
      if (found) stream.pos = pattern.lastIndex;
      return found;
    }

    return {
      name,
      languageData: { commentTokens: { line: comment } },
      startState: () => ({ open: null }), // The rule of a string or a comment that began on an earlier line.
      token(stream, state) {
        const rule = state.open ?? compiled.find(({ start }) => advance(stream, start));
        if (!rule) {
          stream.next();
          return null;
        }
        state.open = rule.end && !advance(stream, rule.end) ? rule : null;
        if (state.open) stream.skipToEnd();
        return rule.style;
      },
    };
  }

  async function highlighting() {
    const [{ IEditorLanguageRegistry }, { LanguageSupport, StreamLanguage }, languages] = await Promise.all([
      shared("@jupyterlab/codemirror"),
      shared("@codemirror/language"),
      fetch(rulesAddress).then((response) => response.json()),
    ]);
    return {
      id: "bezout:highlighting",
      autoStart: true,
      requires: [IEditorLanguageRegistry],
      activate(app, registry) {
        for (const [name, language] of Object.entries(languages)) {
          const support = new LanguageSupport(StreamLanguage.define(tokenizer(name, language)));
          registry.addLanguage({ name, mime: `text/x-${name}`, extensions: language.suffixes, support });
        }
      },
    };
  }

  async function copying() {
    const [{ copyingPlugin }, utilities] = await Promise.all([import(copyingAddress), shared("@jupyterlab/apputils")]);
    return copyingPlugin(utilities);
  }

  (window._JUPYTERLAB ??= {}).bezout = {
    init: (modules) => void (sharedModules = modules),
    get: () => Promise.all([highlighting(), copying()]).then((made) => () => ({ __esModule: true, default: made })),
  };
})();
