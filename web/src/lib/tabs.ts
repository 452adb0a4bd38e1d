// Points the tabs at the beam in hand. It runs on every page, so the beam outlives a visit to the manual.

const follow = () => {
  try {
    const fragments = JSON.parse(sessionStorage.getItem('soffit.tabs') ?? '{}');
    for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a[data-tab]'))
      link.hash = fragments[link.dataset.tab ?? ''] ?? '';
  } catch {}
};

follow();
addEventListener('soffit:tabs', follow);
addEventListener('pageshow', follow);
