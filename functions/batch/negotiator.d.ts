declare module 'negotiator' {
  export default class Negotiator {
    constructor(request: { headers: Record<string, string | undefined> });
    mediaType(offered: string[]): string | undefined;
    encodings(offered: string[]): string[];
  }
}
