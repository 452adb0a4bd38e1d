import { CfnOutput, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { BACKGROUND, FALLBACK, GATE, ROUTES } from '../../functions/routes.ts';
import { Alarms } from './alarms.ts';
import { Api } from './api.ts';
import { Edge } from './edge.ts';
import { createFirewall } from './firewall.ts';
import { bundle, createBackground } from './functions.ts';
import { createKeeper, KEEPER } from './keeper.ts';
import type { Settings } from './settings.ts';
import { createBuckets, createQueues, createTable } from './storage.ts';

export class SoffitStack extends Stack {
  /** `firewall` is the ARN of the web ACL, where that must be in a stack of its own. */
  constructor(scope: Construct, siteDir: string, settings: Settings, firewall?: string) {
    super(scope, settings.stackName, {
      description: 'Soffit: calculators and an API for concrete beams strengthened with FRP',
      env: { region: settings.region },
      crossRegionReferences: firewall !== undefined,
    });
    const table = createTable(this, settings.existingTable);
    const buckets = createBuckets(this, settings.existingBucket);
    const queues = createQueues(this, BACKGROUND);
    const stores = {
      table,
      buckets,
      queues,
      bundles: bundle(this, [...ROUTES, FALLBACK, GATE, KEEPER, ...BACKGROUND]),
    };
    const resources = { ...stores, keeper: createKeeper(this, stores, settings) };

    const api = new Api(this, resources, settings.routeBudget);
    const origins = { api, downloads: buckets.downloads, firewall: firewall ?? createFirewall(this) };
    const edge = new Edge(this, origins, siteDir, settings);
    const forStoring = { ...settings.limits, SOFFIT_EDGE_SECRET: edge.secret, SOFFIT_PUBLIC_URL: edge.url };
    api.gate.addEnvironment('SOFFIT_EDGE_SECRET', edge.secret);
    for (const route of ROUTES) api.add(route, route.stores ? forStoring : {});
    api.add(FALLBACK);

    const background = new Map(BACKGROUND.map((each) => [each.name, createBackground(this, each, resources)]));
    const alarms = new Alarms(this, { api, table, queues, background }, settings);

    new CfnOutput(this, 'Url', { value: edge.url });
    new CfnOutput(this, 'CloudFrontDomain', { value: edge.distribution.distributionDomainName });
    new CfnOutput(this, 'TableName', { value: table.tableName });
    new CfnOutput(this, 'BucketName', { value: buckets.rows.bucketName });
    new CfnOutput(this, 'AlarmTopic', { value: alarms.topic.topicArn });
  }
}
