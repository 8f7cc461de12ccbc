// A native range input and a text field for each value. The engine turns positions into round values.

const sliderPositions = 1000;
/** @type {Record<string, number | undefined>} In hundredths of the track. */
const stepsOfKey = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** @type {(name: string, index: number, send: (command: Command) => void) => HTMLElement} */
const makeSlider = (name, index, send) => {
    const label = Object.assign(document.createElement("label"), { id: `label-${index}`, htmlFor: `range-${index}` });
    const range = Object.assign(document.createElement("input"),
        { type: "range", id: label.htmlFor, name, min: "0", max: String(sliderPositions) });
    const field = Object.assign(document.createElement("input"),
        { type: "text", name, maxLength: 60, autocomplete: "off", spellcheck: false });
    const mistake = Object.assign(element("p", "mistake"), { id: `mistake-${index}` });
    mistake.setAttribute("role", "alert");
    field.setAttribute("aria-labelledby", label.id);
    field.setAttribute("aria-describedby", mistake.id);

    const release = () => {
        range.classList.remove("held");
        send({ type: "release" });
    };
    range.onpointerdown = () => range.classList.add("held");
    range.oninput = () => send({ type: "slide", name, share: range.valueAsNumber / sliderPositions });
    range.onchange = range.onpointerup = range.onpointercancel = range.onkeyup = range.onblur = release;
    range.onkeydown = event => {
        const steps = stepsOfKey[event.key];
        if (!steps || event.altKey || event.ctrlKey || event.metaKey)
            return;
        event.preventDefault();
        send({ type: "nudge", name, steps, fine: event.shiftKey });
    };
    // The browser reports a change only after Enter or on leaving, and never in mid-composition.
    field.oninput = () => field.classList.add("typed");
    field.onchange = () => {
        field.classList.remove("typed");
        send({ type: "type", name, text: field.value });
    };
    // Text that ends as it began is no change.
    field.onblur = () => field.classList.remove("typed");
    field.onfocus = () => field.select();
    field.onkeydown = event => {
        if (event.key === "Enter" && !event.isComposing)
            field.classList.remove("typed");
        if (event.key === "Escape" && !event.isComposing) {
            field.classList.remove("typed");
            send({ type: "dismiss" });
        }
    };
    const track = element("div", "track", range, element("i", "tick"));
    return element("div", "slider", label, field, track, element("small", "unit"), mistake);
};

/** @type {(sliders: SliderView[], send: (command: Command) => void) => void} */
const showSliders = (sliders, send) => {
    const list = byId("sliders");
    fill(list, sliders.map(own => own.name), names => names.map((name, index) => makeSlider(name, index, send)));
    sliders.forEach((own, index) => {
        const row = /** @type {HTMLElement} */ (list.children[index]);
        const [field, range] = row.querySelectorAll("input");
        const tick = /** @type {HTMLElement} */ (row.querySelector(".tick"));
        fill(row.children[0], { symbol: own.symbol, label: own.label }, ({ symbol, label }) =>
            [element("span", "symbol", ...typeset(symbol)), " " + label]);
        setText(row.children[3], own.unit);
        setText(row.children[4], own.mistake);
        field.disabled = range.disabled = own.covered;
        field.setAttribute("aria-invalid", String(own.mistake !== ""));
        if (!own.mistake && !field.classList.contains("typed") && field.value !== own.text)
            field.value = own.text;
        if (!range.classList.contains("held"))
            range.valueAsNumber = Math.round(own.share * sliderPositions);
        range.setAttribute("aria-valuetext", `${own.text} ${own.unit}`.trim());
        range.title = own.tickMeaning;
        row.style.setProperty("--colour", own.colour);
        row.style.setProperty("--share", String(own.share));
        tick.hidden = own.tick === null;
        tick.style.setProperty("--share", String(own.tick));
    });
};
