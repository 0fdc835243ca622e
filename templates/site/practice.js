"use strict";
// A target is [value, 1 − value, margin]; the second keeps the digits of an answer typed as "1 − 2e-19".

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

function typedNumber(text, inPercent) {
  const plain = text.toLowerCase().replace(/.*[=≈]/, "").replace(/\s/g, "").replace(/[−–]/g, "-").replaceAll(",", ".")
    .replace(/[⁰¹²³⁴-⁹⁻]+/, (power) => "^" + [...power].map((sign) => "0123456789-"[SUPERSCRIPTS.indexOf(sign)]).join(""))
    .replace(/[·*×xх]10\^|е/, "e");
  const match = plain.match(/^(1-)?([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(%?)$/);
  return match && { belowOne: Boolean(match[1]), value: Number(match[2]) / (match[3] && !inPercent ? 100 : 1) };
}

function hits(typed, [value, shortfall, margin]) {
  if (!typed.belowOne && typed.value === 1) return Math.abs(shortfall) <= margin;
  return Math.abs(typed.value - (typed.belowOne ? shortfall : value)) <= margin * (1 + 1e-9);
}

function verdict(field) {
  if (!field.dataset.rules) return [field.value, ""];
  const rules = JSON.parse(field.dataset.rules);
  const typed = typedNumber(field.value, rules.percent);
  if (!typed) return ["unreadable", ""];
  if (rules.right.some((target) => hits(typed, target))) return ["right", ""];
  return ["wrong", rules.mistakes.find(([, target]) => hits(typed, target))?.[0] ?? ""];
}

const exercises = [...document.querySelectorAll(".exercise")];
exercises.forEach((exercise, index) => {
  const form = exercise.querySelector("form");
  const steps = [...exercise.querySelector(".steps").children];
  const nextStep = exercise.querySelector(".next-step");
  exercise.hidden = index > 0;
  form.hidden = exercise.querySelector(".controls").hidden = false;
  for (const step of steps) step.hidden = true;

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    for (const entry of form.querySelectorAll(".entry")) {
      const field = entry.querySelector("input, select");
      const [status, reason] = field.value.trim() ? verdict(field) : ["", ""];
      Object.assign(entry.querySelector("output"), { className: status, value: status && `${form.dataset[status]} ${reason}`.trim() });
    }
  });
  nextStep.addEventListener("click", () => {
    const step = steps.find((each) => each.hidden);
    step.hidden = false;
    step.focus();
    nextStep.hidden = step === steps.at(-1);
  });
  exercise.querySelector(".other-numbers")?.addEventListener("click", () => {
    const next = exercises[(index + 1) % exercises.length];
    [exercise.hidden, next.hidden] = [true, false];
    next.querySelector("h2").focus();
  });
});
