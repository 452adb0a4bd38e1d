import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApp } from '../../infra/aws/app.ts';
import { writeSite } from './site.ts';

/** Synthesizes with cdk.json's context. It throws if cdk-nag finds anything. */
export function synthesize(folder, context = {}) {
  const own = JSON.parse(readFileSync(new URL('../../cdk.json', import.meta.url), 'utf8')).context;
  const outdir = join(folder, 'cdk.out');
  const { app, stack } = createApp(writeSite(join(folder, 'site')), {
    outdir,
    context: { ...own, 'aws:cdk:enable-asset-metadata': true, ...context },
  });
  const assembly = app.synth();
  const { Resources } = assembly.getStackByName(stack.stackName).template;
  const all = (type) =>
    Object.entries(Resources)
      .filter(([, { Type }]) => Type === `AWS::${type}`)
      .map(([id, resource]) => ({ id, ...resource, ...resource.Properties }));

  /** Ours by name, each with its bundle and the statements of its role. CDK's own are described in a sentence, or not at all. */
  const functions = Object.fromEntries(
    all('Lambda::Function')
      .filter(({ Description }) => /^\w+$/.test(Description ?? ''))
      .map((lambda) => {
        const role = lambda.Role['Fn::GetAtt'][0];
        const policies = all('IAM::Policy').filter(({ Roles }) => Roles.some(({ Ref }) => Ref === role));
        const statements = policies.flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
        const bundle = join(outdir, lambda.Metadata['aws:asset:path'], 'index.mjs');
        return [
          lambda.Description,
          {
            ...lambda,
            bundle,
            statements,
            role: Resources[role].Properties,
            actions: statements.flatMap(({ Action }) => Action),
          },
        ];
      }),
  );
  return { all, functions, resources: Resources, stacks: assembly.stacks };
}
