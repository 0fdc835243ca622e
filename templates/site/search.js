"use strict";
// The index holds plain text. Its words and the query's are cut to the same stems here.

const ENDINGS = {
  en: /(ations?|ings?|ies|ied|ed|es|ly|s|e|y)$/,
  ru: /(иями|ями|ами|иях|иям|ием|ией|ого|его|ому|ему|ыми|ими|ью|ия|ие|ии|ию|ий|ый|ой|ей|ая|яя|ое|ее|ые|ых|их|ым|им|ую|юю|ом|ем|ам|ям|ах|ях|ов|ев|[аеиоуыьюяй])$/,
  uk: /(ями|ами|ого|ому|ими|іми|ові|еві|ією|ій|ий|ою|ею|ої|их|іх|им|ім|ом|ем|ам|ям|ах|ях|ів|їв|ей|ія|ії|ію|[аеиіїоуьюяйє])$/,
};
const WORD = /[\p{L}\p{N}’'ʼ]+/gu;
const language = document.documentElement.lang;

function stem(word) {
  let text = word.toLowerCase().replaceAll("ё", "е").replace(/[’'ʼ]/g, "").replace(/^й(?=м)/, "і");
  const cyrillic = /[а-яіїєґ]/.test(text);
  const endings = ENDINGS[!cyrillic ? "en" : language === "en" ? (/[іїєґ]/.test(text) ? "uk" : "ru") : language];
  // Twice, for a stem may itself end as an ending does: систем-а, систем.
  for (let pass = 0; pass < 2; pass++) {
    const cut = text.replace(endings, "");
    if (cut.length >= 3) text = cut;
  }
  // Vowels that come and go (выборка, выборок), alternate (потік, потоку), and doubled letters (рішення, рішень).
  return text.replace(/(.)\1$/, "$1").replace(/і(?=[^аеиіоуюя]+$)/, "о").replace(/(?<=..)[ое](?=[кцлн]$)/, "");
}

const stems = (text) => (text.match(WORD) ?? []).map(stem);
const pages = (window.searchIndex ?? []).map(([address, label, title, text]) => (
  { address, label, title, text, inTitle: stems(`${label} ${title}`), inText: stems(text) }
));

function score(page, wanted) {
  const count = (words, part) => words.reduce((sum, word) => sum + (word === part ? 1 : fits(word, part) ? 0.3 : 0), 0);
  const scores = wanted.map((part) => 5 * count(page.inTitle, part) + Math.log1p(count(page.inText, part)));
  return scores.every(Boolean) ? scores.reduce((a, b) => a + b, 0) : 0;
}

function fits(word, part) {
  return word === part || (part.length >= 4 && word.startsWith(part));
}

function excerpt(text, wanted) {
  const hits = [...text.matchAll(WORD)].filter((word) => wanted.some((part) => fits(stem(word[0]), part)));
  const start = text.lastIndexOf(" ", Math.max((hits[0]?.index ?? 0) - 60, 0)) + 1;
  const end = text.indexOf(" ", start + 200) < 0 ? text.length : text.indexOf(" ", start + 200);
  const paragraph = document.createElement("p");
  let done = start;
  for (const hit of hits.filter((word) => word.index < end)) {
    const mark = Object.assign(document.createElement("mark"), { textContent: hit[0] });
    paragraph.append(text.slice(done, hit.index), mark);
    done = hit.index + hit[0].length;
  }
  paragraph.prepend(start ? "… " : "");
  paragraph.append(text.slice(done, end), end < text.length ? " …" : "");
  return paragraph;
}

function show(query) {
  const wanted = stems(query);
  const found = pages.map((page) => [score(page, wanted), page]).filter(([points]) => points).sort((a, b) => b[0] - a[0]);
  const status = document.getElementById("search-status");
  status.textContent = !wanted.length ? "" : found.length ? `${status.dataset.found} ${found.length}` : status.dataset.nothing;
  document.getElementById("search-results").replaceChildren(...found.map(([, page]) => {
    const item = document.createElement("li");
    const link = Object.assign(document.createElement("a"), { href: page.address, textContent: `${page.label}. ${page.title}` });
    item.append(link, excerpt(page.text, wanted));
    return item;
  }));
}

const field = document.querySelector("input[name=q]");
field.value = new URLSearchParams(location.search).get("q") ?? "";
field.addEventListener("input", () => show(field.value));
field.focus();
show(field.value);
