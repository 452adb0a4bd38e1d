import { Duration, Fn, RemovalPolicy, Stack } from 'aws-cdk-lib';
import type { HttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import { Certificate } from 'aws-cdk-lib/aws-certificatemanager';
import * as cloudfront from 'aws-cdk-lib/aws-cloudfront';
import { HttpOrigin, S3BucketOrigin } from 'aws-cdk-lib/aws-cloudfront-origins';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import { BucketDeployment, CacheControl, Source } from 'aws-cdk-lib/aws-s3-deployment';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import { EDGE_HEADERS } from '../../functions/http/caller.ts';
import { CORS } from '../../functions/http/headers.ts';
import { CACHE_HASHED, CACHE_OTHERS, CONTENT_POLICY, HASHED_FOLDER, SECURITY_HEADERS } from '../site.ts';
import { NAME_THE_CLIENT, siteFunctions } from './edge-code.ts';
import { createLogGroup } from './functions.ts';
import { except } from './nag.ts';
import type { Settings } from './settings.ts';

const { VIEWER_REQUEST, VIEWER_RESPONSE } = cloudfront.FunctionEventType;

/** CloudFront has fields of its own for the other security headers, and refuses them as custom ones. */
const CUSTOM_HEADERS = (['cross-origin-opener-policy', 'permissions-policy'] as const).map((header) => ({
  header,
  value: SECURITY_HEADERS[header],
  override: true,
}));

const SECURITY: cloudfront.ResponseSecurityHeadersBehavior = {
  contentSecurityPolicy: { contentSecurityPolicy: CONTENT_POLICY, override: true },
  contentTypeOptions: { override: true },
  frameOptions: { frameOption: cloudfront.HeadersFrameOption.DENY, override: true },
  referrerPolicy: { referrerPolicy: cloudfront.HeadersReferrerPolicy.NO_REFERRER, override: true },
  strictTransportSecurity: { accessControlMaxAge: Duration.days(365), override: true },
};

/** CloudFront in front of the private bucket and the API, on one origin. */
export class Edge extends Construct {
  readonly distribution: cloudfront.Distribution;
  /** Shows a handler that a request came through CloudFront. */
  readonly secret: string;
  readonly url: string;

  constructor(scope: Construct, api: HttpApi, siteDir: string, { domain, certificateArn }: Settings) {
    super(scope, 'Edge');
    const secret = new Secret(this, 'Secret', { generateSecretString: { excludePunctuation: true } });
    except(secret, { SMG4: 'It opens nothing. It only vouches for the address by which a quota is counted.' });
    this.secret = secret.secretValue.unsafeUnwrap();

    const bucket = new Bucket(this, 'Site', {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });
    except(bucket, { S1: 'It holds the public site alone, and only CloudFront reads it.' });

    const apiBehaviour = this.#apiBehaviour(api);
    this.distribution = new cloudfront.Distribution(this, 'Distribution', {
      defaultBehavior: this.#siteBehaviour(bucket, siteDir),
      additionalBehaviors: { '/api/*': apiBehaviour },
      priceClass: cloudfront.PriceClass.PRICE_CLASS_100,
      httpVersion: cloudfront.HttpVersion.HTTP2_AND_3,
      ...(domain &&
        certificateArn && {
          domainNames: [domain],
          certificate: Certificate.fromCertificateArn(this, 'Certificate', certificateArn),
          minimumProtocolVersion: cloudfront.SecurityPolicyProtocol.TLS_V1_2_2021,
        }),
    });
    except(this.distribution, {
      CFR1: 'The calculators are for engineers everywhere.',
      CFR2: 'A firewall is billed by the month and by the request. Throttles and quotas guard the API.',
      CFR3: "Access logs would record visitors' addresses, and the ids of links, which are secrets.",
      ...(!domain && {
        CFR4: "CloudFront's own certificate has a fixed TLS policy. With a domain, TLS 1.2 is the least.",
      }),
    });
    this.url = `https://${domain ?? this.distribution.distributionDomainName}`;
    this.#upload(bucket, siteDir);
  }

  #run(id: string, eventType: cloudfront.FunctionEventType, code: string): cloudfront.FunctionAssociation {
    const props = { code: cloudfront.FunctionCode.fromInline(code), runtime: cloudfront.FunctionRuntime.JS_2_0 };
    return { eventType, function: new cloudfront.Function(this, id, props) };
  }

  #siteBehaviour(bucket: Bucket, siteDir: string): cloudfront.BehaviorOptions {
    const { request, response } = siteFunctions(siteDir);
    return {
      origin: S3BucketOrigin.withOriginAccessControl(bucket),
      viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.REDIRECT_TO_HTTPS,
      functionAssociations: [
        this.#run('FindPage', VIEWER_REQUEST, request),
        this.#run('MarkMissing', VIEWER_RESPONSE, response),
      ],
      responseHeadersPolicy: new cloudfront.ResponseHeadersPolicy(this, 'SiteHeaders', {
        securityHeadersBehavior: SECURITY,
        customHeadersBehavior: { customHeaders: CUSTOM_HEADERS },
      }),
    };
  }

  #apiBehaviour(api: HttpApi): cloudfront.BehaviorOptions {
    // The gateway's own 429 has neither Retry-After nor CORS headers, and CloudFront cannot add one by status.
    const retryAfter = { header: 'retry-after', value: '5', override: false };
    return {
      origin: new HttpOrigin(Fn.select(2, Fn.split('/', api.apiEndpoint)), {
        customHeaders: { [EDGE_HEADERS.secret]: this.secret },
        readTimeout: Duration.seconds(35),
      }),
      allowedMethods: cloudfront.AllowedMethods.ALLOW_ALL,
      viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.HTTPS_ONLY,
      cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
      originRequestPolicy: cloudfront.OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
      functionAssociations: [this.#run('NameClient', VIEWER_REQUEST, NAME_THE_CLIENT)],
      responseHeadersPolicy: new cloudfront.ResponseHeadersPolicy(this, 'ApiHeaders', {
        securityHeadersBehavior: SECURITY,
        customHeadersBehavior: { customHeaders: [...CUSTOM_HEADERS, retryAfter] },
        corsBehavior: {
          accessControlAllowOrigins: [CORS.origin],
          accessControlAllowMethods: CORS.methods,
          accessControlAllowHeaders: CORS.headers,
          accessControlExposeHeaders: CORS.exposed,
          accessControlAllowCredentials: false,
          originOverride: false,
        },
      }),
    };
  }

  /** Hashed files go first and are never pruned, so a page that is open during a deployment still finds its own. */
  #upload(destinationBucket: Bucket, siteDir: string): void {
    const common = {
      destinationBucket,
      sources: [Source.asset(siteDir, { exclude: ['.*'] })],
      logGroup: createLogGroup(this, 'UploadLogs'),
    };
    const hashed = new BucketDeployment(this, 'HashedFiles', {
      ...common,
      exclude: ['*'],
      include: [`${HASHED_FOLDER}/*`],
      prune: false,
      cacheControl: [CacheControl.fromString(CACHE_HASHED)],
    });
    const pages = new BucketDeployment(this, 'Pages', {
      ...common,
      exclude: [`${HASHED_FOLDER}/*`],
      cacheControl: [CacheControl.fromString(CACHE_OTHERS)],
    });
    pages.node.addDependency(hashed);
    const reason = "CDK's own function, which copies the site during a deployment. CDK sets its runtime and rights.";
    for (const uploader of Stack.of(this).node.children) {
      if (uploader.node.id.startsWith('Custom::CDKBucketDeployment'))
        except(uploader, { IAM4: reason, IAM5: reason, L1: reason });
    }
  }
}
