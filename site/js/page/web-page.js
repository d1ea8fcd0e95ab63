// Completes an exported web page with this site's style sheet, fonts and player.
// Python writes the rest of it: see scoreseq/explorer/page/web_page.py.

async function fetched(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave the status ${response.status}`);
  return response;
}

async function fontAsUrl(url) {
  const bytes = new Uint8Array(await (await fetched(url)).arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

async function stylesWithFonts() {
  const sheet = new URL("css/site.css", import.meta.url);
  let styles = await (await fetched(sheet)).text();
  for (const path of new Set(styles.match(/fonts\/[\w-]+\.bin/g))) styles = styles.replaceAll(path, await fontAsUrl(new URL(path, sheet)));
  return styles;
}

export async function completedWebPage(html) {
  const [styles, script] = await Promise.all([stylesWithFonts(), fetched(new URL("player.js", import.meta.url)).then((file) => file.text())]);
  // A title could look like a mark, so each is replaced together with its tag.
  return html.replace("<style>/*STYLES*/", () => `<style>${styles}`).replace('"module">/*SCRIPT*/<', () => `"module">${script}<`);
}
