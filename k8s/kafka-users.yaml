# Strimzi puts each user's password into a Secret of the user's name.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: towtank-portal
  labels:
    strimzi.io/cluster: towtank
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: towtank., patternType: prefix}
        operations: [Create, Describe, DescribeConfigs, Read, Write]
      - resource: {type: topic, name: towtank.restoring-, patternType: prefix}
        operations: [Delete]
      - resource: {type: group, name: towtank-portal, patternType: prefix}
        operations: [Read]
      # To give gateways their credentials and ACLs.
      - resource: {type: cluster}
        operations: [Alter, Describe]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: towtank-analyses
  labels:
    strimzi.io/cluster: towtank
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: towtank., patternType: prefix}
        operations: [Describe, Read, Write]
      - type: deny
        resource: {type: topic, name: towtank.access, patternType: literal}
        operations: [Read, Write]
      - resource: {type: group, name: towtank-, patternType: prefix}
        operations: [Read]
