import { GRAMMAR } from './grammar.js';
import { type Reading, Step, totalCost } from './readings.js';

// With its line breaks gone, a comment has a start but no end. Each word after `--` may be where the code resumes, so
// all such readings are followed through the grammar together and the least odd is kept (the Viterbi algorithm).

const TOKEN = /-{2,}|::=|[=*#+~]{2,}|\.\.|'[\da-f]*'[hb]|-?\w+(?:-\w+){0,200}|\S|\n/gi;

/** True when a comment on this line, read to the line's end, would take a good deal of code with it. */
export function isRunTogether(line: string): boolean {
  const dashes = line.indexOf('--');
  if (dashes < 0) return false;
  const rest = line.slice(dashes);
  if (line.length > 400 && rest.indexOf('::=') < rest.lastIndexOf('::=')) return true;
  return rest.includes('::=') && /\bBEGIN\b/.test(line) && /\bEND\b/.test(rest);
}

/** `text` with spaces in place of its comments and of the page text around its modules. Offsets do not change. */
export function blankComments(text: string): string {
  let readings: Reading[] = [{ state: GRAMMAR.outside, mode: 'code', cost: 0, blanks: undefined }];
  const step = new Step();
  for (const { 0: token, index } of text.matchAll(TOKEN)) readings = step.take(readings, token, index, text);
  readings = step.take(readings, '\n', text.length, text);
  const best = readings.reduce((a, b) => (totalCost(b) < totalCost(a) ? b : a));
  const pieces: string[] = [];
  let end = text.length;
  for (let blank = best.blanks; blank; blank = blank.before) {
    pieces.push(text.slice(blank.to, end), text.slice(blank.from, blank.to).replace(/[^\n]/g, ' '));
    end = blank.from;
  }
  return text.slice(0, end) + pieces.reverse().join('');
}
