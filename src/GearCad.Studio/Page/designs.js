// What the catalogue says about designs: which fields apply, and what carries over from one command
// to another.

export const DESIGN_FILE = ".toml";

export class Designs {
  /** The values last seen under each command. @type {Map<string, Values>} */
  #drafts = new Map();

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.starts = catalogue.starts;
    this.commands = catalogue.schema.commands.filter((command) =>
      this.starts.some((start) => start.command === command.name),
    );
  }

  /** @param {Design} design */
  commandOf(design) {
    return this.commands.find((command) => command.name === design.command) ?? this.commands[0];
  }

  /**
   * A design from the address or a file, with a command and a format that exist.
   * @param {Design} design
   * @returns {Design}
   */
  settled(design) {
    const command = this.commands.find(({ name }) => name === design.command);
    if (!command) {
      return this.settled(this.#start("pair"));
    }
    const format =
      command.formats.find(({ extensions }) => extensions.includes(design.extension)) ??
      command.formats[0];
    const values =
      Object.keys(design.values).length > 0 ? design.values : this.#start(command.name).values;
    return {
      command: command.name,
      values: { ...values },
      extension: format.extensions[0],
      part: design.part,
    };
  }

  /**
   * Whether a field belongs to the design's profile and format.
   * @param {Design} design
   * @param {Parameter} parameter
   */
  applies(design, parameter) {
    const { parameters, formats } = this.commandOf(design);
    const profile = parameters.find(({ name }) => name === "profile");
    const chosen = profile?.default
      ? (design.values.profile ?? profile.default).trim().toLowerCase().replace(/[ _]/g, "-")
      : "all";
    const readers = formats.filter((format) => format.parameters.includes(parameter.name));
    return (
      (parameter.profiles.length === 0 ||
        chosen === "all" ||
        parameter.profiles.includes(chosen)) &&
      (readers.length === 0 ||
        design.extension === DESIGN_FILE ||
        readers.some((format) => format.extensions.includes(design.extension)))
    );
  }

  /**
   * The design without the values of hidden fields. The form keeps those for when they show again.
   * @param {Design} design
   * @returns {Design}
   */
  effective(design) {
    const hidden = this.commandOf(design)
      .parameters.filter((parameter) => !this.applies(design, parameter))
      .map(({ name }) => name);
    return {
      ...design,
      values: Object.fromEntries(
        Object.entries(design.values).filter(([name]) => !hidden.includes(name)),
      ),
    };
  }

  /**
   * The design with some values changed. Empty text removes one.
   * @param {Design} design
   * @param {Values} changes
   * @returns {Design}
   */
  changed(design, changes) {
    const values = { ...design.values };
    for (const [name, text] of Object.entries(changes)) {
      if (text.trim() === "") {
        delete values[name];
      } else {
        this.#rivals(design.command, name).forEach((rival) => delete values[rival]);
        values[name] = text;
      }
    }
    return { ...design, values };
  }

  /**
   * The same teeth under another command. Values carry over between commands that start from the
   * same size, a module or a chain; any other command comes back as it was left.
   * @param {Design} design
   * @param {Command} next
   */
  switched(design, next) {
    const from = this.commandOf(design);
    this.#drafts.set(from.name, design.values);
    const example = this.#start(next.name).values;
    const draft = this.#drafts.get(next.name);
    const size = next.parameters.find(
      (parameter) => parameter.required && ["module", "chain"].includes(parameter.name),
    );
    if (!from.parameters.some((parameter) => parameter.required && parameter.name === size?.name)) {
      return this.settled({
        command: next.name,
        values: draft ?? example,
        extension: "",
        part: "",
      });
    }

    const needed = next.parameters
      .filter(({ required }) => required)
      .map(({ name, example: usual }) => [name, example[name] ?? usual ?? ""]);
    const shared = next.parameters.filter((own) =>
      from.parameters.some(
        (other) =>
          other.name === own.name &&
          other.unit === own.unit &&
          (own.kind !== "choice" || String(own.words) === String(other.words)),
      ),
    );
    /** @type {Design} */
    let result = {
      command: next.name,
      values: draft ?? Object.fromEntries(needed),
      extension: design.extension,
      part: "",
    };
    for (const { name, required } of shared) {
      result =
        required && !(name in design.values)
          ? result
          : this.changed(result, { [name]: design.values[name] ?? "" });
    }
    return this.settled(
      from.formats.length > 2 && design.extension !== from.formats[0].extensions[0]
        ? result
        : { ...result, extension: "" },
    );
  }

  /** @param {string} name */
  #start(name) {
    return this.starts.find((start) => start.command === name) ?? this.starts[0];
  }

  /** @param {string} command @param {string} name */
  #rivals(command, name) {
    return this.#start(command).rivals[name] ?? [];
  }
}
