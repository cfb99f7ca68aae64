// The user's files are in the browser's storage, which Python cannot read. So those that changed go with each cell.

const LARGEST = 20e6;

export class FileMirror {
  sent = new Map(); // For each path, when the file that the worker has was last modified.

  constructor(contents) {
    this.contents = contents;
  }

  // Pairs of a path and its bytes, or null for a file that is gone. Notebooks are no input to a script.
  async changes() {
    const present = new Map(await this.list(""));
    const changes = [...this.sent.keys()].filter((path) => !present.has(path)).map((path) => [path, null]);
    for (const [path, modified] of present) {
      if (this.sent.get(path) !== modified) changes.push([path, await this.bytes(path)]);
    }
    this.sent = present;
    return changes;
  }

  async list(folder) {
    const found = [];
    for (const { type, path, size, last_modified } of (await this.contents.get(folder, { content: true })).content) {
      if (type === "directory") found.push(...(await this.list(path)));
      else if (type !== "notebook" && !(size > LARGEST)) found.push([path, last_modified]);
    }
    return found;
  }

  async bytes(path) {
    const { format, content } = await this.contents.get(path, { content: true, type: "file", format: "base64" });
    if (format === "base64") return Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
    return new TextEncoder().encode(format === "json" ? JSON.stringify(content) : content);
  }
}
