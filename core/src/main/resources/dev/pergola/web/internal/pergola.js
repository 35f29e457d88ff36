// Makes Pergola's figures answer the pointer and the keyboard, and its tables sort. All layout was done on the server.
// Assets strips comments and spaces before this is served: keep semicolons, and put no line comment after code.

/**
 * A column of packed numbers, a factor and an offset.
 * @typedef {[number, number, number]} Numbers
 */
/**
 * One line, or the shapes or markers of one series, as MarksJson writes it. Texts are the indices of their columns.
 * @typedef {object} PackedTrail
 * @property {boolean} line
 * @property {number} count
 * @property {Numbers} rows
 * @property {Numbers[]} [at] x, y and radius; shapes have theirs from the page
 * @property {string} color
 * @property {number} series
 * @property {number} label
 * @property {number} x
 * @property {number} y
 * @property {number} link
 * @property {number[]} tooltip a pattern, and what fills its tabs
 * @property {boolean} more whether the tooltip says more than x, y and the series
 */
/**
 * @typedef {object} PackedPlot
 * @property {string} name
 * @property {number[]} box left, top, right and bottom
 * @property {number} along 0 if x runs across, and 1 if it runs down
 * @property {string} [scale] that of x, if the plot has a crosshair
 * @property {PackedTrail[]} trails
 */
/** @typedef {{ink: string, ground: string, columns: string[], layouts: PackedPlot[][]}} Model */
/** @typedef {Omit<PackedPlot, "trails"> & {trails: Mark[][]}} Plot */
/**
 * @typedef {object} Mark
 * @property {Plot} plot
 * @property {Mark[]} trail
 * @property {PackedTrail} look
 * @property {number[]} at its middle
 * @property {number[]} reach half its width and height
 * @property {SVGGraphicsElement | undefined} shape
 * @property {number} row
 * @property {string} series
 * @property {string} label
 * @property {string} x
 * @property {string} y
 * @property {string} link
 * @property {string} text
 */

(() => {
  "use strict";
  const LOADED = Symbol.for("pergola");
  if (LOADED in window) return;
  Object.assign(window, { [LOADED]: true });

  // In pixels: how near the pointer must be to count as on a mark, and how far round a plot it still answers.
  const NEAR = 4;
  const RIM = 10;
  const MOST_LINES = 14;
  const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

  /**
   * @param {ParentNode} root
   * @param {string} selector
   */
  const all = (root, selector) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

  /**
   * @template T
   * @param {T[]} items
   * @param {(item: T) => number} cost
   * @returns {T} the last of the cheapest, which is the one on top
   */
  const least = (items, cost) => {
    let best = items[0];
    let lowest = Infinity;
    for (const item of items) {
      const own = cost(item);
      if (own <= lowest) [best, lowest] = [item, own];
    }
    return best;
  };

  /**
   * @template {Element} T
   * @param {T} element
   * @param {Record<string, string | number>} attributes
   */
  const set = (element, attributes) => {
    for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
    return element;
  };

  /**
   * @param {Element} parent
   * @param {string} tag
   */
  const add = (parent, tag, text = "") => {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  };

  /**
   * Unpacks Columns.texts.
   * @param {string} column
   */
  const texts = (column) => {
    let last = "";
    let joined = column.slice(1);
    if (column[0] === "*") {
      const [alphabet, packed] = joined.split("\n");
      joined = packed.replace(/../g, (pair) => {
        const bits = DIGITS.indexOf(pair[0]) * 64 + DIGITS.indexOf(pair[1]);
        return [8, 4, 0].map((shift) => alphabet[(bits >> shift) & 15]).join("");
      });
    }
    return joined.split("|").map((cell) => {
      const [start, end] = [0, 1].map((i) => cell.charCodeAt(i) - 35);
      last = column[0] === "+" ? last.slice(0, start) + cell.slice(2) + last.slice(last.length - end) : cell;
      return last.replaceAll("\x1f", "|");
    });
  };

  /**
   * Unpacks Columns.numbers.
   * @param {string[]} columns
   * @param {Numbers} packed
   */
  const numbers = (columns, [index, factor, offset]) => {
    const values = [offset];
    let [sum, step, unit] = [0, 0, 1];
    for (const letter of columns[index]) {
      const digit = DIGITS.indexOf(letter);
      step += (digit & 31) * unit;
      unit *= 32;
      if (digit < 32) {
        sum += step % 2 ? (1 - step) / 2 : step / 2;
        values.push(offset + factor * sum);
        [step, unit] = [0, 1];
      }
    }
    return values;
  };

  /**
   * Returns the plots of one picture, and its marks by their numbers.
   * @param {Model} model
   * @param {number} layout
   * @param {SVGSVGElement} svg
   */
  const unpack = ({ columns, layouts }, layout, svg) => {
    const shapes = new Map(all(svg, "[data-mark]").map((shape) => [Number(shape.dataset.mark), shape]));
    /** @type {string[][]} */
    const known = [];
    /** @type {Mark[]} */
    const marks = [];
    const plots = layouts[layout].map((packed) => {
      /** @type {Plot} */
      const plot = { ...packed, trails: [] };
      for (const look of packed.trails) {
        const rows = numbers(columns, look.rows);
        const [xs, ys, radii] = look.at?.map((column) => numbers(columns, column)) ?? [];
        /** @type {Mark[]} */
        const trail = [];
        for (let i = 0; i < look.count; i++) {
          const cell = (/** @type {number} */ index) => {
            const cells = (known[index] ??= texts(columns[index]));
            return cells[i] ?? cells[0];
          };
          const shape = /** @type {SVGGraphicsElement | undefined} */ (/** @type {unknown} */ (shapes.get(marks.length)));
          const box = shape?.getBBox() ?? new DOMRect(NaN, NaN);
          let slot = 0;
          marks.push(trail[i] = {
            plot, trail, look, shape,
            at: xs ? [xs[i], ys[i]] : [box.x + box.width / 2, box.y + box.height / 2],
            reach: xs ? [radii[i], radii[i]] : [box.width / 2, box.height / 2],
            row: rows[i],
            series: cell(look.series),
            label: cell(look.label),
            x: cell(look.x),
            y: cell(look.y),
            link: cell(look.link),
            text: cell(look.tooltip[0]).replaceAll("\t", () => cell(look.tooltip[++slot])),
          });
        }
        plot.trails.push(trail);
      }
      return plot;
    });
    return { plots, marks };
  };

  /**
   * Returns how far a place is from a mark along one axis. Among marks that cover it, the nearest middle wins.
   * @param {Mark} mark
   * @param {number} axis
   * @param {number} place
   */
  const gap = ({ at, reach }, axis, place) => {
    const off = Math.abs(at[axis] - place);
    return Math.max(off - reach[axis], off / 1e3);
  };

  /**
   * @param {Mark} mark
   * @param {number[]} point
   */
  const distance = (mark, [x, y]) => {
    if (mark.shape) return Math.hypot(gap(mark, 0, x), gap(mark, 1, y));
    const off = Math.hypot(mark.at[0] - x, mark.at[1] - y);
    return Math.max(off - mark.reach[0], off / 1e3);
  };

  /**
   * Returns the mark of each trail that a crosshair reads: that of any line which passes, and others that stand there.
   * @param {Plot} plot
   * @param {number} place
   * @param {Mark} chosen
   */
  const across = ({ trails, along }, place, chosen) => trails.flatMap((trail) => {
    const mark = trail === chosen.trail ? chosen : least(trail, (each) => gap(each, along, place) - Number(each.x === chosen.x));
    const ends = [trail[0], trail[trail.length - 1]].map((end) => end.at[along]);
    const passes = mark.look.line && place > Math.min(...ends) - 1 && place < Math.max(...ends) + 1;
    return passes || mark.x === chosen.x || (mark.shape && gap(mark, along, place) < 1) ? [mark] : [];
  });

  /**
   * Makes one picture of a figure answer. Of all its pictures, the style sheet shows one.
   * @param {HTMLElement} figure
   * @param {SVGSVGElement} svg
   * @param {number} layout
   * @param {() => Model} model
   */
  const enliven = (figure, svg, layout, model) => {
    /** @type {ReturnType<typeof unpack> | undefined} */
    let unpacked;
    const data = () => (unpacked ??= unpack(model(), layout, svg));
    /** @type {Element[]} */
    const shown = [];
    /** @type {Mark | undefined} */
    let current;
    /** @type {string | undefined} */
    let pinned;
    let follows = true;
    const entries = all(svg, "[data-legend]");

    /**
     * @param {string} type
     * @param {object | null} detail
     */
    const fire = (type, detail) =>
      svg.dispatchEvent(new CustomEvent(`pergola:${type}`, { detail, bubbles: true, cancelable: true }));

    /** @param {Mark} mark */
    const detail = ({ series, row, x, y, text, link }) => ({ series, row, x, y, text, link });

    /**
     * @param {string} tag
     * @param {Record<string, string | number>} attributes
     * @param {Element} parent
     */
    const draw = (tag, attributes, parent = svg) => {
      const element = document.createElementNS(svg.namespaceURI, tag);
      shown.push(parent.appendChild(set(element, { fill: "none", "pointer-events": "none", ...attributes })));
    };

    /**
     * @param {Mark} mark
     * @param {boolean} strong
     */
    const ring = ({ shape, at: [cx, cy], reach, look }, strong) => {
      const { ink, ground } = model();
      if (shape) {
        const parent = shape.closest("[clip-path]") ?? svg;
        if (strong) draw("path", { d: shape.getAttribute("d") ?? "", stroke: ink, "stroke-width": 1.5 }, parent);
      } else if (look.line) {
        draw("circle", { cx, cy, r: strong ? 5 : 3.5, fill: look.color || ink, stroke: ground, "stroke-width": 1.5 });
      } else {
        draw("circle", { cx, cy, r: Math.max(5, reach[0] + 3), stroke: ink, "stroke-width": 1.5 });
      }
    };

    /**
     * Shows a tooltip for one mark, or for all that a crosshair reads.
     * @param {Mark[]} marks
     * @param {Mark} chosen
     * @param {number[]} point
     */
    const tell = (marks, chosen, [x, y]) => {
      const tip = set(document.createElement("div"), { class: "pergola-tooltip", role: "tooltip" });
      const listed = marks.length > MOST_LINES ? [chosen] : marks;
      const heading = (marks.includes(chosen) ? chosen : marks[0]).x;
      if (listed.length > 1) add(add(tip, "div"), "b", heading);
      for (const mark of listed) {
        if (listed.length === 1 || !mark.y || (mark.look.more && (mark === chosen || mark.shape && listed.length < 4))) {
          mark.text.split("\n").filter((line) => line.trim() && (listed.length === 1 || !line.endsWith(heading))).forEach((line, i) => {
            const row = add(tip, "div");
            if (listed.length > 1) add(row, "i").style.background = i ? "" : mark.look.color;
            add(row, "span", line);
          });
        } else if (mark.text.trim()) {
          const row = add(tip, "div");
          add(row, "i").style.background = mark.look.color;
          // A series with no point just here tells where its value is from.
          add(row, "span", mark.x === heading ? mark.label : `${mark.label} (${mark.x})`);
          add(row, "b", mark.y);
        }
      }
      if (!tip.firstChild) return;
      Object.assign(tip.style, { color: model().ink, background: model().ground });
      shown.push(figure.appendChild(tip));
      const place = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM() ?? undefined);
      const room = figure.getBoundingClientRect();
      const [left, top] = [place.x - room.x, place.y - room.y];
      const [width, height] = [tip.offsetWidth, tip.offsetHeight];
      const beside = left + 14 + width < svg.getBoundingClientRect().right - room.x ? left + 14 : left - 14 - width;
      // With no room at either side it goes above or below, and not over the mark.
      const level = beside >= 0 ? top - height / 2 : top > height + 14 ? top - height - 14 : top + 14;
      tip.style.left = `${Math.max(0, beside >= 0 ? beside : Math.min(left - width / 2, room.width - width))}px`;
      tip.style.top = `${Math.max(0, Math.min(level, room.height - height))}px`;
    };

    /** @param {Mark} [mark] */
    const show = (mark) => {
      if (mark === current) return;
      current = mark;
      shown.splice(0).forEach((element) => element.remove());
      svg.classList.toggle("pergola-linked", Boolean(mark?.link));
      if (mark) {
        const { plot: own } = mark;
        const { scale, along, box } = own;
        const share = (mark.at[along] - box[along]) / (box[along + 2] - box[along]);
        const plots = new Set([own, ...data().plots.filter((plot) => scale !== undefined && plot.scale === scale)]);
        for (const plot of plots) {
          const ends = [...plot.box];
          const place = ends[plot.along] + share * (ends[plot.along + 2] - ends[plot.along]);
          const marks = scale === undefined ? [mark] : across(plot, place, mark).filter(isInView);
          if (scale !== undefined) {
            ends[plot.along] = ends[plot.along + 2] = place;
            draw("path", { d: `M${ends}`, stroke: model().ink, opacity: 0.4 });
          }
          marks.forEach((each) => ring(each, each === mark));
          if (marks.length) tell(marks, plot === own ? mark : marks[0], (plot === own ? mark : marks[0]).at);
        }
      }
      fire("hover", mark ? detail(mark) : null);
    };

    /** @param {Mark} mark */
    const isInView = (mark) =>
      pinned === undefined || mark.series === pinned || !mark.plot.trails.some((trail) => trail[0].series === pinned);

    /** @param {MouseEvent} event */
    const markAt = ({ clientX, clientY }) => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
      const point = [x, y];
      const under = document.elementsFromPoint(clientX, clientY).filter((element) => svg.contains(element));
      const shape = under.find((element) => element.hasAttribute("data-mark"));
      /** @type {Mark | undefined} */
      const hit = data().marks[Number(shape?.getAttribute("data-mark"))];
      const outside = (/** @type {Plot} */ { box }) => Math.max(0, box[0] - x, x - box[2], box[1] - y, y - box[3]);
      // An inset lies within another plot, and wins by being smaller.
      const plot = hit?.plot ?? least(data().plots.filter((each) => outside(each) < RIM), (each) =>
        outside(each) + ((each.box[2] - each.box[0]) * (each.box[3] - each.box[1])) / 1e9);
      if (!plot || under.some((element) => element.closest("[data-legend]"))) return undefined;
      const marks = plot.trails.flat().filter((mark) => isInView(mark) && !isNaN(mark.at[0]));
      if (!marks.length) return undefined;
      // A point is small and lies on top, so close to one it wins over the shape beneath.
      const dot = least(marks, (mark) => (mark.shape ? Infinity : distance(mark, point)));
      const onDot = !dot.shape && distance(dot, point) < NEAR;
      if (onDot && !dot.look.line) return dot;
      if (!onDot && hit && isInView(hit)) return hit;
      if (plot.scale === undefined) return onDot ? dot : least(marks, (mark) => distance(mark, point));
      const { along } = plot;
      // The x comes first, and then the series that is nearest there.
      const slot = least(onDot ? dot.trail : marks, (mark) => gap(mark, along, point[along]));
      if (onDot) return slot;
      const there = across(plot, slot.at[along], slot).filter((mark) => isInView(mark) && mark.x === slot.x);
      return least(there, (mark) => gap(mark, 1 - along, point[1 - along]));
    };

    /** @param {string} [series] */
    const singleOut = (series) => {
      for (const element of [...all(svg, "[data-series]"), ...entries]) {
        const own = element.dataset.series ?? element.dataset.legend;
        element.classList.toggle("pergola-dim", series !== undefined && Boolean(own) && own !== series && shares(element, series));
      }
    };

    /** @type {Map<Element, Set<string | undefined>>} */
    const seriesOf = new Map();

    /**
     * Returns whether an element is in a chart that has a series. The other charts of a canvas are left alone.
     * @param {Element} element
     * @param {string} series
     */
    const shares = (element, series) => {
      const chart = element.closest("[data-part=figure]") ?? svg;
      if (!seriesOf.has(chart)) seriesOf.set(chart, new Set(all(chart, "[data-series]").map((each) => each.dataset.series)));
      return Boolean(seriesOf.get(chart)?.has(series));
    };

    /** @param {string} [series] */
    const pin = (series) => {
      pinned = series;
      entries.forEach((entry) => entry.hasAttribute("role") && set(entry, { "aria-pressed": `${entry.dataset.legend === series}` }));
      singleOut(series);
      fire("series", series === undefined ? null : { series });
    };

    /**
     * @param {Mark} mark
     * @param {Event} event
     */
    const choose = (mark, event) => {
      const link = event.target instanceof Element && event.target.closest("a");
      if (!fire("select", detail(mark))) {
        event.preventDefault();
      } else if (mark.link && !(link && link.getAttribute("href") === mark.link)) {
        event.preventDefault();
        location.assign(mark.link);
      }
    };

    /**
     * Returns the mark that a key leads to.
     * @param {string} key
     */
    const step = (key) => {
      const marks = data().marks.filter(isInView);
      const trails = [...new Set(marks.map((mark) => mark.trail))];
      const from = current;
      const back = /Left|Up/.test(key);
      if (!from) return marks[key === "End" ? marks.length - 1 : 0];
      const { trail, plot: { along } } = from;
      if (key === "Home" || key === "End") return trail[key === "Home" ? 0 : trail.length - 1];
      if (key.startsWith("Arrow") && /Up|Down/.test(key) !== Boolean(along) && trails.length > 1) {
        const next = trails[(trails.indexOf(trail) + (back ? trails.length - 1 : 1)) % trails.length];
        return least(next, (mark) => (mark.x === from.x && mark.x ? -1 : gap(mark, along, from.at[along])));
      }
      const stride = key.startsWith("Page") ? Math.ceil(trail.length / 10) : 1;
      return marks[Math.max(0, Math.min(marks.length - 1, marks.indexOf(from) + (back ? -stride : stride)))];
    };

    const named = new Set(all(svg, "[data-series]").map((element) => element.dataset.series));
    for (const entry of entries.filter((each) => named.has(each.dataset.legend))) {
      const { legend } = entry.dataset;
      const toggle = () => pin(pinned === legend ? undefined : legend);
      set(svg, { role: "group" });
      set(entry, { role: "button", tabindex: 0, "aria-pressed": "false" });
      entry.onpointerenter = (event) => event.pointerType !== "touch" && singleOut(legend);
      entry.onpointerleave = () => singleOut(pinned);
      entry.onclick = toggle;
      entry.onkeydown = (event) => {
        if (event.key === "Enter" || event.key === " ") {
          event.preventDefault();
          event.stopPropagation();
          toggle();
        }
      };
    }
    if (!figure.querySelector(".pergola-unseen")) return;
    // The picture is one stop of the Tab key, and the arrow keys reach its links.
    set(svg, { tabindex: 0 });
    all(svg, "a[aria-label]").forEach((link) => set(link, { tabindex: -1 }));
    svg.onpointermove = (event) => show(markAt(event));
    svg.onpointerdown = (event) => {
      const mark = markAt(event);
      // A finger cannot hover, so its first tap only shows the tooltip.
      follows = event.pointerType !== "touch" || mark === current;
      show(mark);
    };
    svg.onpointerleave = (event) => event.pointerType !== "touch" && show();
    svg.onclick = (event) => {
      if (!current) return;
      if (follows) choose(current, event);
      else event.preventDefault();
    };
    svg.onblur = () => show();
    svg.onkeydown = (event) => {
      if (event.key === "Escape") {
        if (current) show();
        else if (pinned !== undefined) pin();
      } else if (event.key === "Enter" && current) {
        choose(current, event);
      } else if (/^(Arrow|Page|Home|End)/.test(event.key) && !event.altKey && !event.metaKey) {
        event.preventDefault();
        show(step(event.key));
        const speaker = figure.querySelector("[aria-live]");
        if (speaker && current) speaker.textContent = `${data().plots.length > 1 ? current.plot.name : ""} ${current.text}`;
      }
    };
  };

  /**
   * Sorts the rows between one heading, total or merged cell and the next. Cells move, so stripes and rules stay.
   * @param {HTMLElement} header
   */
  const sort = (header) => {
    const table = /** @type {HTMLTableElement} */ (header.closest("table"));
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    all(table, "[aria-sort]").forEach((each) => each.removeAttribute("aria-sort"));
    set(header, { "aria-sort": sign > 0 ? "ascending" : "descending" });
    /** @type {HTMLElement[][]} */
    const groups = [[]];
    for (const row of all(table, "tbody > tr")) {
      const fixed = row.hasAttribute("data-fixed");
      if (fixed || row.querySelector("th")) groups.push([]);
      if (!fixed) groups[groups.length - 1].push(row);
    }
    for (const rows of groups) {
      rows.map((row) => {
        const cells = all(row, "td");
        return { cells, order: Number(cells.find((cell) => cell.dataset.column === header.dataset.sorts)?.dataset.order) };
      })
        // Missing values go last either way.
        .sort((a, b) => Number(isNaN(a.order)) - Number(isNaN(b.order)) || sign * (a.order - b.order) || 0)
        .forEach(({ cells }, i) => rows[i].append(...cells));
    }
  };

  const started = new WeakSet();

  /** @param {string} selector */
  const fresh = (selector) => all(document, selector).filter((element) => !started.has(element) && started.add(element));

  const start = () => {
    for (const script of fresh(".pergola > script")) {
      const figure = /** @type {HTMLElement} */ (script.parentElement);
      /** @type {Model | undefined} */
      let model;
      set(add(figure, "div"), { class: "pergola-speaker", "aria-live": "polite" });
      all(figure, ".pergola-layout").forEach((layout, index) => layout.querySelectorAll("svg").forEach((svg) =>
        enliven(figure, svg, index, () => (model ??= JSON.parse(script.textContent ?? "")))));
    }
    // A page's policy may forbid the style attribute.
    for (const element of fresh(":is(.pergola-page, .pergola-document, .pergola-document *)[data-style]")) {
      element.style.cssText += element.dataset.style;
    }
    for (const header of all(document, ".pergola-table [data-sorts]:not(:has(button))")) {
      const name = [...header.childNodes];
      set(add(header, "button"), { type: "button" }).append(...name);
      header.onclick = () => sort(header);
    }
  };

  const watch = () => {
    start();
    // Fragments may come later, as with htmx or Turbo.
    new MutationObserver((changes) => changes.some(({ addedNodes }) => [...addedNodes].some((node) =>
      node instanceof Element && (node.matches(".pergola, .pergola-document") || node.querySelector(".pergola, .pergola-document")))) && start())
      .observe(document.documentElement, { childList: true, subtree: true });
  };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", watch);
  else watch();
})();
