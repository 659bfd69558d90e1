# A patch: what every analysis service has beyond application.yaml.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: application
          envFrom:
            - configMapRef: {name: kafka-client}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: towtank-analyses, key: sasl.jaas.config}
          resources:
            requests: {cpu: 250m, memory: 1536Mi}
            limits: {cpu: "2", memory: 1536Mi}
