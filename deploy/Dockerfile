# An image for Spark on Kubernetes. Not built or run by the project's tests.
#   mvn -DskipTests package
#   docker build -f deploy/Dockerfile -t REGISTRY/tesseral:0.3.0 .
# Any image of Spark 3.5 or 4 with Java 17 or later will do as the base.
ARG SPARK_IMAGE=apache/spark:4.3.0
FROM ${SPARK_IMAGE}

# In the distribution archive, the jar is lib/tesseral.jar.
ARG JAR=target/tesseral.jar
COPY ${JAR} /opt/tesseral/tesseral.jar
COPY jobs /opt/tesseral/jobs
