apiVersion: apps/v1
kind: Deployment
metadata:
  name: portal
  labels: {app.kubernetes.io/component: portal}
spec:
  replicas: 1
  # Two versions must not share one database while its tables change.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: portal}
  template:
    metadata:
      labels: {app.kubernetes.io/name: portal, app.kubernetes.io/component: portal}
    spec:
      containers:
        - name: application
          image: towtank/portal
          envFrom:
            - configMapRef: {name: kafka-client}
            - configMapRef: {name: site}
          env:
            - {name: TOWTANK_ACCESS_SECURE, value: "true"}
            - {name: TOWTANK_DATABASE_URL, value: "postgresql://postgres:5432/towtank"}
            - {name: TOWTANK_DATABASE_USER, value: towtank}
            - name: TOWTANK_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: towtank, key: database-password}
            - name: TOWTANK_ACCESS_FIRST_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: towtank, key: admin-token}
            - name: TOWTANK_ACCESS_GATEWAYS_CERTIFICATE
              valueFrom:
                secretKeyRef: {name: towtank-cluster-ca-cert, key: ca.crt}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: towtank-portal, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: portal
spec:
  selector: {app.kubernetes.io/name: portal}
  ports:
    - {name: http, port: 8080, targetPort: http}
