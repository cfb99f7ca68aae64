// Copying a typeset result as input or as LaTeX. The text of the page itself has lost its exponents and fractions.
//
// The kernel puts the input in the metadata of the output. A result that is cut into pages has it on the last one.

const OUTPUT = ".jp-OutputArea-child";
const TYPE_LINE = / \\\\(?:\[\d+pt\])? \{\\scriptstyle \\text\{Type: .*(?= \\end\{array\}$)/;
const ONE_FORMULA = /^\\begin\{array\}\{l\} \{\\displaystyle (.*)\} \\end\{array\}$/;
const STYLE = `
  .bezout-copy { position: absolute; top: 0; right: 0; display: flex; gap: 4px; z-index: 1; user-select: none; }
  .bezout-copy button { font: var(--jp-ui-font-size0) var(--jp-ui-font-family); color: var(--jp-ui-font-color1);
    background: var(--jp-layout-color1); border: 1px solid var(--jp-border-color1); border-radius: 3px;
    padding: 2px 6px; cursor: pointer; }
  .bezout-copy button:hover { background: var(--jp-layout-color2); }
  .bezout-copy button::after { content: attr(aria-label); }
  ${OUTPUT}:has(> .bezout-copy) { position: relative; }
  @media print { .bezout-copy { display: none; } }`;

// JupyterLite leaves a saved text as the list of its lines.
const joined = (text) => [text ?? ""].flat().join("");

// The output area that holds the element, in a notebook, a console or a view of its own.
function areaAround(element, widget) {
  if (widget.hasClass("jp-OutputArea")) return widget;
  const children = widget.widgets instanceof Function ? widget.widgets("main") : (widget.widgets ?? widget.children());
  const child = Array.from(children).find(({ node }) => node.contains(element));
  return child && areaAround(element, child);
}

// What can be copied of the result that an output belongs to, if it is a typeset one of Bezout's.
function resultAt(element, shell) {
  const area = element && areaAround(element, shell);
  const index = area?.widgets.findIndex(({ node }) => node.contains(element)) ?? -1;
  if (index < 0) return null;
  const output = (i) => (0 <= i && i < area.model.length ? area.model.get(i) : null);
  let [first, last] = [index, index];
  while (output(first - 1)?.metadata.illustration) first--;
  while (output(last).metadata.illustration && output(last + 1)) last++;
  const pages = Array.from({ length: last - first + 1 }, (_, i) => joined(output(first + i).data["text/latex"])).filter(Boolean);
  const { data, metadata } = output(last);
  if (!pages.length || !(data["application/mathml+xml"] || joined(data["text/html"]).includes("bezout-mathml"))) return null;
  return {
    isInput: "input" in metadata,
    text: typeof metadata.input === "string" ? metadata.input : joined(data["text/plain"]),
    latex: pages.map(bareLatex).join("\n\n"),
  };
}

function bareLatex(page) {
  const formula = page.replace(/^\$\\displaystyle |\$$/g, "");
  return TYPE_LINE.test(formula) ? formula.replace(TYPE_LINE, "").replace(ONE_FORMULA, "$1") : formula;
}

const COPIES = [
  { id: "bezout:copy-as-input", form: "text", label: (result) => `Copy as ${result?.isInput === false ? "text" : "input"}` },
  { id: "bezout:copy-as-latex", form: "latex", label: () => "Copy as LaTeX" },
];

// Buttons over the result that the pointer is on. A right click on a formula belongs to MathJax's own menu.
function addButtons(shell, copy) {
  document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
  const bar = Object.assign(document.createElement("div"), { className: "bezout-copy" });
  document.addEventListener("pointerover", ({ target }) => {
    const output = target.closest?.(OUTPUT);
    if (output && output === bar.parentElement) return;
    const result = resultAt(output, shell);
    if (!result) return bar.remove();
    bar.replaceChildren(...COPIES.map(({ form, label }) => {
      const button = Object.assign(document.createElement("button"), { ariaLabel: label(result) });
      button.onclick = () => {
        copy(result[form]);
        button.ariaLabel = "Copied";
        setTimeout(() => (button.ariaLabel = label(result)), 1000);
      };
      return button;
    }));
    output.append(bar);
  });
}

// For the keyboard, the palette's commands copy the last result of the active cell.
function addCommands({ commands, shell }, palette, copy) {
  const active = () => {
    const outputs = shell.currentWidget?.content?.activeCell?.node.querySelectorAll(OUTPUT) ?? [];
    return Array.from(outputs, (output) => resultAt(output, shell)).findLast(Boolean);
  };
  for (const { id, form, label } of COPIES) {
    commands.addCommand(id, { label: () => label(active()), isEnabled: () => !!active(), execute: () => copy(active()[form]) });
    palette?.addItem({ command: id, category: "Bezout" });
  }
}

// JupyterLab's "Copy Output to Clipboard" takes the text of the page, which is then replaced.
function mendCopyOutput(app, copy) {
  let clicked;
  document.addEventListener("contextmenu", ({ target }) => (clicked = target.closest?.(OUTPUT)), true);
  app.commands.commandExecuted.connect((_, { id, result: done }) => {
    const result = id === "notebook:copy-to-clipboard" && resultAt(clicked, app.shell);
    if (result) done.then(() => copy(result.text));
  });
}

export function copyingPlugin({ Clipboard, ICommandPalette }) {
  return {
    id: "bezout:copying",
    autoStart: true,
    optional: [ICommandPalette],
    activate(app, palette) {
      const copy = (text) => Clipboard.copyToSystem(text);
      addButtons(app.shell, copy);
      addCommands(app, palette, copy);
      mendCopyOutput(app, copy);
    },
  };
}
