apiVersion: v1
kind: Namespace
metadata:
  name: towtank
  labels:
    # The brokers meet "restricted" only if the operator's own pod security provider is set to it.
    pod-security.kubernetes.io/enforce: baseline
    pod-security.kubernetes.io/warn: restricted
