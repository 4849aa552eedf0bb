// Reveals the steps one at a time, on request. With no script, and in print, everything shows.
(() => {
  const [start, stepper, next, all, progress] =
    ["start", "stepper", "next", "all", "progress"].map((id) => document.getElementById(id));
  const blocks = [...document.getElementById("blocks").children];
  // A step opens at its heading, or at the heading of the part that it begins.
  const openings = blocks.flatMap((block, index) =>
    block.tagName !== "H3" ? [] : [blocks[index - 1]?.tagName === "H2" ? index - 1 : index]);
  let shown = openings.length;

  function show(count) {
    shown = count;
    const end = openings[count] ?? blocks.length;
    blocks.forEach((block, index) => block.classList.toggle("waiting", index >= end));
    stepper.hidden = count === openings.length;
    start.hidden = !stepper.hidden || openings.length === 0;
    progress.value = `${count} / ${openings.length}`;
  }

  start.firstElementChild.addEventListener("click", () => {
    show(0);
    next.focus({ preventScroll: true });
  });
  next.addEventListener("click", () => {
    show(shown + 1);
    blocks[openings[shown - 1]].scrollIntoView({ behavior: "smooth" });
  });
  all.addEventListener("click", () => show(openings.length));
  show(shown);
})();
