// The page's side of the worker. One command runs at a time, and of those that follow a pointer only the last waits.

/** @type {(id: string) => HTMLElement} */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

class Connection {
    /**
     * @param {(view: View) => void} onView
     * @param {() => void} onCrash
     * @param {(slow: boolean) => void} onWaiting Called once an answer takes long, and again when it has come.
     */
    constructor(onView, onCrash, onWaiting) {
        this.onView = onView;
        this.onCrash = onCrash;
        this.onWaiting = onWaiting;
        /** @type {{command: Command, resolve: (answer: Answer) => void}[]} The first is running. */
        this.queue = [];
        /** How long the engine took for its last answer. A slow model is drafted during a drag. */
        this.milliseconds = 0;
        this.slow = false;
        this.timer = 0;
        const source = URL.createObjectURL(new Blob([byId("epiphase-worker").textContent || ""],
            { type: "text/javascript" }));
        this.worker = new Worker(source);
        this.worker.onmessage = event => this.receive(event.data);
        this.worker.onerror = onCrash;
        this.worker.postMessage({
            engine: byId("epiphase-engine").textContent,
            japanese: byId("epiphase-japanese").textContent,
        });
    }

    /** @type {(command: Command) => Promise<Answer>} A command that another replaces is never answered. */
    send(command) {
        return new Promise(resolve => {
            const nameOf = (/** @type {Command} */ own) => own.type + ("name" in own ? own.name : "");
            // During playback, those of the cursor come between those of a slider.
            for (let index = this.queue.length - 1; index > 0 && this.follows(this.queue[index].command); --index)
                if (nameOf(this.queue[index].command) === nameOf(command))
                    this.queue.splice(index, 1);
            if (this.queue.push({ command, resolve }) === 1)
                this.start();
        });
    }

    /** @type {(command: Command) => boolean} Whether a later command of its kind makes it needless. */
    follows(command) {
        return ["slide", "hover", "cursor", "size"].includes(command.type) || (command.type === "drag" && this.slow);
    }

    start() {
        this.worker.postMessage(JSON.stringify({ ...this.queue[0].command, slow: this.slow }));
        this.timer = window.setTimeout(() => this.onWaiting(true), 500);
    }

    /** @param {FromWorker} message */
    receive(message) {
        clearTimeout(this.timer);
        this.onWaiting(false);
        const done = this.queue.shift();
        if (!done || message.answer === undefined) {
            this.onCrash();
            return;
        }
        this.milliseconds = message.milliseconds;
        this.slow = message.milliseconds > 12 || (this.slow && this.follows(done.command));
        /** @type {Answer} */
        const answer = JSON.parse(message.answer);
        if (answer.failure)
            this.queue = [];
        if (this.queue.length > 0)
            this.start();
        if (answer.view)
            this.onView(answer.view);
        done.resolve(answer);
    }

    close() {
        clearTimeout(this.timer);
        this.onWaiting(false);
        this.worker.terminate();
    }
}
