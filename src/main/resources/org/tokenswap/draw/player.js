"use strict";
const { swaps, points } = JSON.parse(document.getElementById("solution").textContent);
const tokenOn = [...document.querySelectorAll("#board .token")];
const names = [...document.querySelectorAll("#board .vertex > title")].map((title) => title.textContent);
const [slider, caption, playButton, marker] = ["step", "caption", "play", "marker"].map((id) => document.getElementById(id));
const length = swaps.length / 2;
let step = 0;
let timer = null;

// A swap undoes itself, so the same exchange steps both ways.
function exchange(index) {
  const [u, v] = [swaps[2 * index], swaps[2 * index + 1]];
  [tokenOn[u], tokenOn[v]] = [tokenOn[v], tokenOn[u]];
}

function show(wanted) {
  const goal = Math.max(0, Math.min(length, wanted));
  while (step < goal) exchange(step++);
  while (step > goal) exchange(--step);
  tokenOn.forEach((token, v) => {
    token.style.transform = `translate(${points[2 * v]}px, ${points[2 * v + 1]}px)`;
    token.dataset.vertex = v;
  });
  const [u, v] = swaps.slice(2 * step, 2 * step + 2);
  const done = step === length;
  marker.setAttribute("d", done ? "" : `M${points[2 * u]} ${points[2 * u + 1]}L${points[2 * v]} ${points[2 * v + 1]}`);
  caption.textContent = `${step} of ${length} swaps done` + (done ? "" : `. Next: ${names[u]} with ${names[v]}`);
  slider.value = step;
  if (done) pause();
}

function pause() {
  clearInterval(timer);
  timer = null;
  playButton.textContent = "Play";
}

function toggle() {
  if (timer !== null) return pause();
  if (step === length) show(0);
  playButton.textContent = "Pause";
  timer = setInterval(() => show(step + 1), length > 100 ? 120 : 600);
}

function jump(wanted) {
  pause();
  show(wanted);
}

const actions = { first: () => jump(0), back: () => jump(step - 1), play: toggle, next: () => jump(step + 1), last: () => jump(length) };
const keys = { Home: "first", ArrowLeft: "back", " ": "play", ArrowRight: "next", End: "last" };
for (const [id, action] of Object.entries(actions)) document.getElementById(id).addEventListener("click", action);
slider.addEventListener("input", () => jump(Number(slider.value)));
document.addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (!Object.hasOwn(keys, event.key) || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  actions[keys[event.key]]();
});
slider.max = length;
show(0);
