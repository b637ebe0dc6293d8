// Cover the page while its buttons can do nothing, and say why.
const POLL_MILLISECONDS = 2000;
const PATIENCE_MILLISECONDS = 10000;
const NOTICES = {
  lost: "The explorer's server does not answer. Your work is kept, and this page will say when it is back.",
  back: "The connection is back. Reload to carry on with your work.",
  restarted: "The server is running again. Open the new address that it printed, to carry on with your work.",
  ended: "This page was left, or opened again in another tab. Reload to carry on with your work here.",
};
let wasLost = false;

async function connectionState({ baseUrl, kernelId }) {
  const options = { cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) };
  const reply = await fetch(`${baseUrl}api/kernels/${kernelId}`, options).catch(() => null);
  if (!reply || reply.status >= 500) return "lost";
  if (reply.status === 403) return "restarted";
  if (wasLost) return "back";
  return reply.ok ? "alive" : "ended";
}

async function watchConnection() {
  const config = document.getElementById("jupyter-config-data");
  const state = config ? await connectionState(JSON.parse(config.textContent)) : "alive";
  wasLost ||= state === "lost";
  const cover = document.getElementById("cflp-offline");
  cover.hidden = state === "alive";
  cover.querySelector("p").textContent = NOTICES[state] ?? "";
  cover.querySelector("button").hidden = !["back", "ended"].includes(state);
  setTimeout(watchConnection, POLL_MILLISECONDS);
}

setTimeout(watchConnection, POLL_MILLISECONDS);
