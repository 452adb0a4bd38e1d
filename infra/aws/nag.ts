import { Validations } from 'aws-cdk-lib';
import type { IConstruct } from 'constructs';

/** Makes exceptions to cdk-nag's AWS Solutions rules, each with its reason. */
export function except(construct: IConstruct, reasons: Record<string, string>): void {
  for (const [rule, reason] of Object.entries(reasons)) {
    Validations.of(construct).acknowledge({ id: `AwsSolutions-${rule}`, reason });
  }
}
