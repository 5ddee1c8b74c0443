// Talking to the server.

/** How long, in ms, a request may keep a newer one waiting before it is abandoned. */
const PATIENCE = 150;

/** How long, in ms, a design must stay as it is before its slow figures are asked for. */
const REST = 60;

/** In bytes, as the server has them: how much of an export it searches, and the largest file. */
const DESIGN_WITHIN = 4 << 20;
const MOST_BYTES = 32 << 20;

/**
 * @param {string} route
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} The JSON, a file, or a refusal that says what went wrong.
 */
async function post(route, body, signal) {
  /** @param {string} message @returns {Refused} */
  const refused = (message) => ({ refusal: { message, parameter: null, fixes: {} } });
  try {
    const response = await fetch(`api/${route}`, { method: "POST", body, signal });
    const name = response.headers.get("Content-Disposition")?.split('"')[1];
    if (!response.ok) {
      return refused(await response.text());
    }
    return name ? new File([await response.blob()], name) : await response.json();
  } catch {
    return refused(
      "The studio does not answer. Start it again with gearcad studio; your design is safe in the address.",
    );
  }
}

/**
 * @param {Design} design
 * @param {string} view
 * @param {boolean} quick True to leave out the slow figures, which are then pending.
 * @param {AbortSignal} [signal]
 * @returns {Promise<Shown | Refused>}
 */
export function show(design, view, quick, signal) {
  return post("show", JSON.stringify({ ...design, view, quick }), signal);
}

/**
 * @param {Design} design
 * @param {boolean} itself True for the design file instead of its output.
 * @returns {Promise<File | Refused>}
 */
export function download(design, itself) {
  return post(itself ? "download?design" : "download", JSON.stringify(design));
}

/** @param {File} file @returns {Promise<Opened | Refused>} */
export function open(file) {
  // An export keeps its design near the start, so a huge one need not be sent whole.
  const body = /\.(dxf|svg|step|stp)$/i.test(file.name) ? file.slice(0, DESIGN_WITHIN) : file;
  return body.size > MOST_BYTES
    ? Promise.resolve({
        refusal: { message: `${file.name} is larger than 32 MB.`, parameter: null, fixes: {} },
      })
    : post(`open?name=${encodeURIComponent(file.name)}`, body);
}

/**
 * Keeps one request under way at a time, so replies arrive in order. A quick one may finish, which
 * lets the picture follow a slider; a slow one is abandoned, which also stops the server's work on
 * it, and its reply is never delivered. Each design is first asked for without its slow figures,
 * and then, unless a newer one waits, with them.
 * @param {(reply: Shown | Refused, design: Design, isLatest: boolean) => void} deliver
 * @returns {(design: Design, view: string) => void} Asks for a design.
 */
export function follower(deliver) {
  /** @type {[design: Design, view: string, quick: boolean] | undefined} */
  let waiting;
  /** @type {{ control: AbortController, deadline: number } | undefined} */
  let running;
  let timer = 0;

  async function next() {
    clearTimeout(timer);
    running?.control.abort();
    running = undefined;
    if (!waiting) {
      return;
    }
    const [design, view, quick] = waiting;
    const deadline = performance.now() + (quick ? PATIENCE : 0);
    const own = { control: new AbortController(), deadline };
    [running, waiting] = [own, undefined];
    const reply = await show(design, view, quick, own.control.signal);
    if (running === own) {
      const isLatest = !waiting;
      running = undefined;
      if (isLatest && "pending" in reply && reply.pending) {
        waiting = [design, view, false];
        timer = setTimeout(next, REST);
      } else {
        next();
      }
      deliver(reply, design, isLatest);
    }
  }

  return (design, view) => {
    waiting = [design, view, true];
    clearTimeout(timer);
    if (running) {
      timer = setTimeout(next, running.deadline - performance.now());
    } else {
      next();
    }
  };
}
