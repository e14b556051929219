// Conveniences only: every page works without this script.
"use strict";

const all = (selector) => [...document.querySelectorAll(selector)];

for (const button of all("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

for (const button of navigator.clipboard ? all("[data-copy]") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).href);
    button.textContent = button.dataset.done;
  });
}

// An answer is marked as soon as the form differs from the question, also where the browser restores a form.
const question = document.getElementById("question");
const differs = (field) => {
  if (field.options) return field.selectedIndex !== Math.max(0, [...field.options].findLastIndex((o) => o.defaultSelected));
  return Boolean(field.name) && "defaultValue" in field && field.value.trim() !== field.defaultValue.trim();
};
for (const warning of all(".outdated")) {
  const mark = () => (warning.hidden = ![...question.elements].some(differs));
  question.addEventListener("input", mark);
  window.addEventListener("pageshow", () => setTimeout(mark));
}

// On a narrow screen, a wide flowchart opens at its first question.
for (const frame of all(".drawing")) {
  const start = frame.querySelector(".question")?.getBoundingClientRect();
  if (start) frame.scrollLeft = start.x + start.width / 2 - frame.getBoundingClientRect().x - frame.clientWidth / 2;
}

let unfolded = [];
window.addEventListener("beforeprint", () => {
  unfolded = all("details:not([open])");
  for (const details of unfolded) details.open = true;
});
window.addEventListener("afterprint", () => {
  for (const details of unfolded) details.open = false;
});

const editor = document.querySelector(".editor textarea");
if (editor) {
  const gutter = document.querySelector(".editor pre");
  const number = () => {
    gutter.textContent = editor.value.split("\n").map((_, index) => index + 1).join("\n");
    gutter.scrollTop = editor.scrollTop;
  };
  gutter.hidden = false;
  number();
  editor.addEventListener("input", number);
  editor.addEventListener("scroll", () => (gutter.scrollTop = editor.scrollTop));
  editor.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) editor.form.requestSubmit();
  });

  // Checking reloads the page: keep the reader's place. Leaving any other way would lose the text: ask first.
  let unsaved = Boolean(document.querySelector(".drafting.answered"));
  let sending = false;
  if (unsaved) editor.scrollTop = Number(sessionStorage.getItem("place"));
  editor.addEventListener("input", () => (unsaved = true));
  editor.form.addEventListener("submit", (event) => {
    sessionStorage.setItem("place", editor.scrollTop);
    if (event.submitter?.name === "download") unsaved = false;
    else sending = true;
  });
  window.addEventListener("pageshow", () => (sending = false));
  window.addEventListener("beforeunload", (event) => unsaved && !sending && event.preventDefault());

  for (const link of all("[data-line]")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const [line, column, length] = ["line", "column", "length"].map((key) => Number(link.dataset[key]));
      const lines = editor.value.split("\n");
      const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
      const end = Math.min(column - 1 + length, (lines[line - 1] ?? "").length);
      editor.focus();
      editor.setSelectionRange(start + column - 1, start + end);
      editor.scrollTop = (line - 4) * parseFloat(getComputedStyle(editor).lineHeight);
    });
  }

  // The file is read by the browser, and reaches the server only as the text in the editor.
  const opener = document.getElementById("open");
  opener.closest("[hidden]").hidden = false;
  opener.addEventListener("change", async () => {
    if (!opener.files.length) return;
    editor.value = decoded(new Uint8Array(await opener.files[0].arrayBuffer()));
    opener.value = "";
    editor.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

// Editors save UTF-8, UTF-16 with a byte-order mark, or Windows' own code page.
function decoded(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
