import { App, type AppProps, Stack, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { createBudget, createTopic } from './alarms.ts';
import { createFirewall } from './firewall.ts';
import { GLOBAL_REGION, readSettings } from './settings.ts';
import { SoffitStack } from './stack.ts';

/** Synthesis fails on any finding of cdk-nag that has not been given a reason. */
export function createApp(siteDir: string, props?: AppProps): { app: App; stack: SoffitStack } {
  const app = new App(props);
  const settings = readSettings((name) => app.node.tryGetContext(name));
  const { stackName, region } = settings;
  const apart =
    region === GLOBAL_REGION
      ? undefined
      : new Stack(app, `${stackName}-global-${region}`, {
          env: { region: GLOBAL_REGION },
          crossRegionReferences: true,
        });
  if (apart) createBudget(apart, createTopic(apart, settings), settings);
  const stack = new SoffitStack(app, siteDir, settings, apart && createFirewall(apart));
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return { app, stack };
}
