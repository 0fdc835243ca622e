// Marks the reader's place in the lesson's contents, and keeps it in view.
(() => {
  const contents = document.querySelector(".lesson-contents");
  const places = [...contents.querySelectorAll('a[href^="#"]')]
    .map(link => ({ link, target: document.getElementById(link.hash.slice(1)) }))
    .filter(place => place.target);

  function reveal(link) {
    const spare = contents.clientHeight / 4;
    const top = link.offsetTop - contents.scrollTop;
    if (top < spare || top > contents.clientHeight - spare) contents.scrollTop = link.offsetTop - 2 * spare;
  }

  function follow() {
    const passed = places.filter(place => place.target.getBoundingClientRect().top < 100);
    const { link } = passed.at(-1) ?? places[0];
    if (link.hasAttribute("aria-current")) return;
    contents.querySelector("[aria-current]")?.removeAttribute("aria-current");
    link.setAttribute("aria-current", "location");
    reveal(link);
  }

  if (places.length) {
    addEventListener("scroll", follow, { passive: true });
    follow();
  } else {
    reveal(contents.querySelector("[aria-current]") ?? contents);
  }
})();
