// Keeps one whole version of the game for offline play. Each launch looks for a newer one, and takes it if it is quick.
import { listingIn } from './listing';

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript's types for workers cannot be loaded beside those for pages. */
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

const FOLDER = self.registration.scope;
const PAGE = `${FOLDER}index.html`;
/** Caches belong to the whole origin, which other apps may share. No other cache is read or deleted. */
const CACHE = `tap-bird ${FOLDER}`;
/** A launch waits this long for the network. An update that takes longer goes on, and is ready for the next launch. */
const PATIENCE_MS = 2000;

let refreshing: Promise<void> | undefined;

const requestsOf = (page: string): Request[] =>
  Object.values(listingIn(page).files).map(({ url, integrity }) => new Request(FOLDER + url, { integrity }));

async function keepLatest(): Promise<void> {
  const cache = await caches.open(CACHE);
  const page = await (await fetch(PAGE, { cache: 'no-cache' })).text();
  const before = await (await cache.match(PAGE))?.text();
  const requests = requestsOf(page);
  await Promise.all(requests.map(async (request) => (await cache.match(request.url)) ?? keepFile(cache, request)));
  if (page === before) return;
  // The page goes in last, so a kept page always has all of its files.
  await cache.put(PAGE, new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } }));
  // The version before stays too, for a tab that is still loading it.
  const wanted = [PAGE, ...[...requests, ...(before ? requestsOf(before) : [])].map(({ url }) => url)];
  for (const request of await cache.keys()) if (!wanted.includes(request.url)) await cache.delete(request);
}

/** The browser's own cache may hold wrong bytes for this address, from the middle of an upload. */
const keepFile = (cache: Cache, request: Request): Promise<void> =>
  cache.add(request).catch(() => cache.add(new Request(request, { cache: 'reload' })));

function refresh(): Promise<void> {
  refreshing ??= keepLatest().finally(() => (refreshing = undefined));
  return refreshing;
}

async function keptOrFetched(url: string, request: Request): Promise<Response> {
  const kept = await caches.match(url, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
  return kept ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(refresh().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname, searchParams } = new URL(request.url);
  if (request.method !== 'GET') return;
  if (request.mode === 'navigate' && [FOLDER, PAGE].includes(origin + pathname)) {
    // Offline, or with an upload half done, the kept version is the one to play.
    const refreshed = refresh().catch(() => undefined);
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    event.waitUntil(refreshed);
    event.respondWith(Promise.race([refreshed, patience]).then(() => keptOrFetched(PAGE, request)));
  } else if (request.mode !== 'navigate' && searchParams.has('v')) {
    event.respondWith(keptOrFetched(request.url, request));
  }
});
