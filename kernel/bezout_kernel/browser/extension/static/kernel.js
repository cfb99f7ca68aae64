// The page's side of a kernel. It passes Jupyter's requests to a Web Worker, keeps the journal, and replaces the worker.
import { keepSite, leaveLine, serviceWorkerReady } from "./offline.js";
import { FileMirror } from "./files.js";

const QUIET = 5000; // The milliseconds after a kernel's start at which the rest of the site is fetched.
const newId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

export async function plugin(shared) {
  const [{ BaseKernel, IKernelClient, IKernelSpecs }, { PageConfig }] = await Promise.all(
    ["@jupyterlite/services", "@jupyterlab/coreutils"].map(shared),
  );
  const site = new URL(PageConfig.getBaseUrl(), location.href);
  const about = await (await fetch(new URL("bezout/site.json", site))).json();
  const canAsk = serviceWorkerReady(site);

  // Python takes seconds to start, so the first worker starts with the page, before any kernel is asked for.
  let spare = canAsk.then(() => startWorker());
  function startWorker() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.postMessage({ site: site.href, wheel: about.wheel });
    return worker;
  }
  function takeWorker() {
    const worker = spare ?? Promise.resolve(startWorker());
    spare = null;
    return worker;
  }

  class Kernel extends BaseKernel {
    records = new Map();
    count = 0;
    exchange = null; // The request that is being answered, with the ids of its progress and of its open question.

    constructor(options, contents) {
      super(options);
      this.send = options.sendMessage;
      this.contents = contents;
      this.facts = about.kernels[this.name];
      this.replaceWorker();
    }

    replaceWorker() {
      this.worker?.then((worker) => worker.terminate());
      this.files = new FileMirror(this.contents);
      const started = (this.worker = takeWorker().then(async (worker) => {
        worker.onmessage = ({ data }) => this.worker === started && this.hear(data);
        worker.onerror = () => this.hear({ kind: "failed" });
        const language = this.facts.spec.language;
        worker.postMessage({ language, records: [...this.records], folder: this.location, canAsk: await canAsk });
        return worker;
      }));
    }

    async handleMessage(request) {
      const type = request.header.msg_type;
      if (type === "input_reply") return this.answer(request.content.value);
      this.emit(request, "iopub", "status", { execution_state: "busy" });
      const reply = await this.replyTo(request, type);
      // After an error JupyterLite drops the cells that wait, whatever the request asks for, unless it has this cause.
      const metadata = request.content.stop_on_error === false ? { cause: "interrupt" } : {};
      if (reply) this.emit(request, "shell", type.replace("_request", "_reply"), reply, metadata);
      this.emit(request, "iopub", "status", { execution_state: "idle" });
    }

    async replyTo(request, type) {
      if (type === "kernel_info_request") return this.facts.info;
      if (type === "comm_info_request") return { status: "ok", comms: {} };
      if (!type.endsWith("_request")) return null;
      if (type === "execute_request" && !request.content.silent) {
        this.emit(request, "iopub", "execute_input", { code: request.content.code, execution_count: ++this.count });
      }
      return new Promise(async (resolve) => {
        const exchange = (this.exchange = { request, resolve });
        const files = type === "execute_request" ? await this.files.changes().catch(() => []) : [];
        const worker = await this.worker;
        if (this.exchange !== exchange) return void (this.files = new FileMirror(this.contents));
        if (this.hasFailed) return this.stop(about.errors.failed);
        const { content } = request;
        worker.postMessage({ request: JSON.stringify({ type, content, count: this.count }), files });
      });
    }

    hear(message) {
      const exchange = this.exchange;
      switch (message.kind) {
        case "ready":
          return void setTimeout(() => keepSite(site, about), QUIET);
        case "saved":
          for (const [key, record] of message.changes) record != null ? this.records.set(key, record) : this.records.delete(key);
          return;
        case "output": {
          const content = JSON.parse(message.content);
          exchange.progress = content.data?.["text/latex"] ? null : content.transient?.display_id;
          return this.emit(exchange.request, "iopub", message.type, content);
        }
        case "question":
          exchange.question = message.id;
          return this.emit(exchange.request, "stdin", "input_request", { prompt: message.prompt, password: false });
        case "reply":
          this.exchange = null;
          return exchange.resolve(JSON.parse(message.content));
        case "lost":
          return this.stop(about.errors.lost);
        case "failed":
          this.hasFailed = true;
          return exchange && this.stop(about.errors.failed);
      }
    }

    answer(line) {
      const question = this.exchange?.question;
      if (!question) return;
      this.exchange.question = null;
      return leaveLine(site, question, line);
    }

    interrupt() {
      if (this.exchange?.question) this.answer(null);
      else if (this.exchange) this.stop(about.errors.interrupted);
    }

    // End the request with this error. The new worker reads the journal while the user reads the error.
    stop(error) {
      const { request, resolve, progress } = this.exchange ?? {};
      this.exchange = null;
      this.hasFailed = false;
      this.replaceWorker();
      if (!request) return;
      const nothing = { data: {}, metadata: {}, transient: { display_id: progress } };
      if (progress) this.emit(request, "iopub", "update_display_data", nothing);
      if (request.header.msg_type === "execute_request") this.emit(request, "iopub", "error", error);
      resolve({ status: "error", execution_count: this.count, ...error });
    }

    emit({ header: parent }, channel, type, content, metadata = {}) {
      const header = { ...parent, msg_id: newId(), msg_type: type, date: new Date().toISOString() };
      this.send({ channel, header, parent_header: parent, content, metadata, buffers: [] });
    }

    dispose() {
      this.worker.then((worker) => worker.terminate());
      super.dispose();
    }
  }

  return {
    id: "bezout:kernels",
    autoStart: true,
    requires: [IKernelSpecs, IKernelClient],
    activate(app, specs, client) {
      for (const [name, { spec, logo }] of Object.entries(about.kernels)) {
        specs.register({
          spec: { ...spec, name, resources: { "logo-svg": new URL(logo, site).href } },
          create: async (options) => new Kernel(options, app.serviceManager.contents),
        });
      }
      // JupyterLite's own interrupt only drops the cells that wait.
      const dropWaiting = client.interrupt.bind(client);
      client.interrupt = async (id) => {
        const kernel = await client.getModel(id);
        await (kernel?.exchange ? kernel.interrupt() : dropWaiting(id));
      };
      app.restored.then(() => openFirstSheet(app, about.first));
    },
  };
}

function openFirstSheet(app, path) {
  const isBare = [...app.shell.widgets("main")].every((widget) => widget.id.startsWith("launcher"));
  const namesOne = new URLSearchParams(location.search).has("path");
  if (path && isBare && !namesOne && /\/lab\/(index.html)?$/.test(location.pathname)) {
    app.commands.execute("docmanager:open", { path });
  }
}
