const LEAST_PART = 5 * 2 ** 20;

const xml = (body, status = 200) => ({ status, body, headers: { 'content-type': 'application/xml' } });
export const s3Error = (status, code) => xml(`<Error><Code>${code}</Code><Message>${code}</Message></Error>`, status);

/** As much of S3 as Soffit uses, in memory, with its documented limits. Objects go by `bucket/key`. */
export function mockS3() {
  const [objects, uploads] = [new Map(), new Map()];
  const keysIn = (body) => [...`${body}`.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key);
  return {
    objects,

    read({ method, url, headers }, body) {
      const { pathname, searchParams: query } = new URL(url, 'http://s3');
      const upload = { PUT: 'UploadPart', POST: 'CompleteMultipartUpload', DELETE: 'AbortMultipartUpload' }[method];
      const plain = { GET: 'GetObject', HEAD: 'HeadObject', PUT: 'PutObject', POST: 'DeleteObjects' }[method];
      const action = query.has('uploads') ? 'CreateMultipartUpload' : query.has('uploadId') ? upload : plain;
      const [, bucket, ...rest] = decodeURIComponent(pathname).split('/');
      const keys = action === 'DeleteObjects' ? keysIn(body) : [rest.join('/')];
      const call = { service: 's3', action, input: { bucket, keys, upload: query.get('uploadId') } };
      return (
        Object.defineProperty(call.input, 'sent', { value: { body, headers, part: query.get('partNumber') } }) && call
      );
    },

    limitBroken({ action, input }) {
      if (input.keys.length > 1000) return 'over 1,000 keys';
      const parts = action === 'CompleteMultipartUpload' ? uploads.get(input.upload).parts : [];
      if (parts.slice(0, -1).some((part) => part.length < LEAST_PART)) return 'a part under 5 MiB';
    },

    answer({ action, input: { bucket, keys, upload, sent } }) {
      const name = `${bucket}/${keys[0]}`;
      const done = { status: 200, body: '', headers: { etag: '"1"' } };
      if (action === 'PutObject') objects.set(name, sent);
      else if (action === 'UploadPart') uploads.get(upload).parts[sent.part - 1] = sent.body;
      else if (action === 'AbortMultipartUpload') uploads.delete(upload);
      else if (action === 'CreateMultipartUpload') {
        uploads.set(`${uploads.size}`, { headers: sent.headers, parts: [] });
        return xml(
          `<InitiateMultipartUploadResult><UploadId>${uploads.size - 1}</UploadId></InitiateMultipartUploadResult>`,
        );
      } else if (action === 'CompleteMultipartUpload') {
        objects.set(name, { ...uploads.get(upload), body: Buffer.concat(uploads.get(upload).parts) });
        return xml('<CompleteMultipartUploadResult></CompleteMultipartUploadResult>');
      } else if (action === 'DeleteObjects') {
        for (const key of keys) objects.delete(`${bucket}/${key}`);
        return xml('<DeleteResult></DeleteResult>');
      } else return objects.has(name) ? { ...done, body: objects.get(name).body } : s3Error(404, 'NoSuchKey');
      return done;
    },
  };
}
