import { App, type AppProps, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { readSettings } from './settings.ts';
import { SoffitStack } from './stack.ts';

/** Synthesis fails on any finding of cdk-nag that has not been given a reason. */
export function createApp(siteDir: string, props?: AppProps): { app: App; stack: SoffitStack } {
  const app = new App(props);
  const settings = readSettings((name) => app.node.tryGetContext(name));
  const stack = new SoffitStack(app, settings.stackName, siteDir, settings);
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return { app, stack };
}
