import { Stack } from 'aws-cdk-lib';
import { CfnWebACL } from 'aws-cdk-lib/aws-wafv2';
import type { Construct } from 'constructs';
import { CORS } from '../../functions/http/headers.ts';
import { Problem } from '../../functions/http/problem.ts';
import { DOWNLOADS } from '../../functions/store/files.ts';

/** The requests that one address may make under a path, within so many seconds. */
export const RATE_RULES = [
  { name: 'Downloads', path: `/${DOWNLOADS}/`, limit: 10, seconds: 600 },
  { name: 'Api', path: '/api/', limit: 1500, seconds: 300 },
  { name: 'All', path: '/', limit: 5000, seconds: 300 },
];

/** Returns the ARN of CloudFront's web ACL. It keeps no samples, which would hold addresses and links. */
export function createFirewall(scope: Construct): string {
  const visibility = (name: string) => ({
    metricName: `${Stack.of(scope).stackName}${name}`,
    cloudWatchMetricsEnabled: true,
    sampledRequestsEnabled: false,
  });
  const content = new Problem(429, 'This address has made too many requests. Wait a few minutes.').toReply().body;
  const rules = RATE_RULES.map(({ name, path, limit, seconds }, priority) => {
    const responseHeaders = [
      { name: 'retry-after', value: String(seconds) },
      { name: 'access-control-allow-origin', value: CORS.origin },
    ];
    const textTransformations = ['URL_DECODE', 'NORMALIZE_PATH'].map((type, order) => ({ type, priority: order }));
    const byteMatchStatement = {
      fieldToMatch: { uriPath: {} },
      positionalConstraint: 'STARTS_WITH',
      searchString: path,
      textTransformations,
    };
    return {
      name,
      priority,
      action: { block: { customResponse: { responseCode: 429, customResponseBodyKey: 'refusal', responseHeaders } } },
      statement: {
        rateBasedStatement: {
          aggregateKeyType: 'IP',
          limit,
          evaluationWindowSec: seconds,
          ...(path !== '/' && { scopeDownStatement: { byteMatchStatement } }),
        },
      },
      visibilityConfig: visibility(name),
    };
  });
  return new CfnWebACL(scope, 'Firewall', {
    scope: 'CLOUDFRONT',
    defaultAction: { allow: {} },
    customResponseBodies: { refusal: { contentType: 'APPLICATION_JSON', content } },
    rules,
    visibilityConfig: visibility('Firewall'),
  }).attrArn;
}
