import { type ComponentChild, render } from 'preact';
import '../styles/report.css';

/** Puts a report in the page, where it is all that prints. Returns what takes it out again. */
export function putOnPaper(report: ComponentChild, title = '', look = ''): () => void {
  const sheet = document.body.appendChild(
    Object.assign(document.createElement('article'), { className: `report ${look}` }),
  );
  render(report, sheet);
  // The head of each later page, as a CSS string.
  document.documentElement.style.setProperty('--report-title', JSON.stringify(title.slice(0, 100)));
  return () => {
    render(null, sheet);
    sheet.remove();
  };
}
