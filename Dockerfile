FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Api --configuration Release --use-current-runtime --no-self-contained --output /app

# The default Ubuntu image has ICU; the Alpine and plain chiseled ones do not.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
WORKDIR /app
COPY --from=build /app .
# The link is for "docker exec <container> formstate backup <file>".
RUN mkdir --mode 700 /data && chown $APP_UID /data && ln --symbolic /app/FormState.Api /usr/local/bin/formstate
VOLUME /data
ENV ASPNETCORE_HTTP_PORTS=5080 FormState__DataDirectory=/data
EXPOSE 5080
USER $APP_UID
ENTRYPOINT ["dotnet", "FormState.Api.dll"]
