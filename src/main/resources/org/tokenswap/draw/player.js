"use strict";
const { swaps, rounds, points } = JSON.parse(document.getElementById("solution").textContent);
const tokenOn = [...document.querySelectorAll("#board .token")];
const names = [...document.querySelectorAll("#board .vertex > title")].map((title) => title.textContent);
const [slider, caption, playButton, marker] = ["step", "caption", "play", "marker"].map((id) => document.getElementById(id));
// A step is a round of a schedule, or else one swap. Step i has the swaps from firsts[i] up to firsts[i + 1].
const firsts = [0];
for (const size of rounds ?? Array(swaps.length / 2).fill(1)) firsts.push(firsts.at(-1) + size);
const length = firsts.length - 1;
let step = 0;
let timer = null;

function pairsOf(index) {
  return Array.from({ length: firsts[index + 1] - firsts[index] }, (_, i) => swaps.slice(2 * (firsts[index] + i), 2 * (firsts[index] + i + 1)));
}

// A step undoes itself, so the same exchange goes both ways.
function exchange(index) {
  for (const [u, v] of pairsOf(index)) [tokenOn[u], tokenOn[v]] = [tokenOn[v], tokenOn[u]];
}

function show(wanted) {
  const goal = Math.max(0, Math.min(length, wanted));
  while (step < goal) exchange(step++);
  while (step > goal) exchange(--step);
  tokenOn.forEach((token, v) => {
    token.style.transform = `translate(${points[2 * v]}px, ${points[2 * v + 1]}px)`;
    token.dataset.vertex = v;
  });
  const done = step === length;
  const next = done ? [] : pairsOf(step);
  marker.setAttribute("d", next.map(([u, v]) => `M${points[2 * u]} ${points[2 * u + 1]}L${points[2 * v]} ${points[2 * v + 1]}`).join(""));
  const coming = next.map(([u, v]) => `${names[u]} with ${names[v]}`).join(", ");
  caption.textContent = `${step} of ${length} ${rounds ? "rounds" : "swaps"} done` + (done ? "" : `. Next: ${coming}`);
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
