import { CfnOutput, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { BACKGROUND, FALLBACK, ROUTES } from '../../functions/routes.ts';
import { Alarms } from './alarms.ts';
import { Api } from './api.ts';
import { Edge } from './edge.ts';
import { bundle, createBackground } from './functions.ts';
import type { Settings } from './settings.ts';
import { createQueues, createTable } from './storage.ts';

export class SoffitStack extends Stack {
  constructor(scope: Construct, id: string, siteDir: string, settings: Settings) {
    super(scope, id, { description: 'Soffit: calculators and an API for concrete beams strengthened with FRP' });
    const table = createTable(this, settings.existingTable);
    const queues = createQueues(this, BACKGROUND);
    const resources = { table, queues, bundles: bundle(this, [...ROUTES, FALLBACK, ...BACKGROUND]) };

    const api = new Api(this, resources, settings.routeBudget);
    const edge = new Edge(this, api.http, siteDir, settings);
    const forStoring = { ...settings.limits, SOFFIT_EDGE_SECRET: edge.secret, SOFFIT_PUBLIC_URL: edge.url };
    for (const route of ROUTES) api.add(route, route.table && forStoring);
    api.add(FALLBACK);

    const background = new Map(BACKGROUND.map((each) => [each.name, createBackground(this, each, resources)]));
    const alarms = new Alarms(this, { api, table, queues, background }, settings.alarmEmail);

    new CfnOutput(this, 'Url', { value: edge.url });
    new CfnOutput(this, 'CloudFrontDomain', { value: edge.distribution.distributionDomainName });
    new CfnOutput(this, 'TableName', { value: table.tableName });
    new CfnOutput(this, 'AlarmTopic', { value: alarms.topic.topicArn });
  }
}
